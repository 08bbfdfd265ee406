// Reads a scenario's text. Errors are of the form "FILE:LINE: CAUSE".
#pragma once

#include <string_view>

#include "absl/status/statusor.h"
#include "gno/compare/scenario/scenario.h"

namespace gno::compare {

inline constexpr size_t kMostSteps = 1000;

absl::StatusOr<Scenario> ParseScenario(std::string_view file, std::string_view bytes);

}  // namespace gno::compare
