// The expressions of $((...)), in 64 bits that wrap round.
#pragma once

#include <cstdint>
#include <string_view>

#include "absl/status/statusor.h"
#include "gno/shell/expansion/variables.h"

namespace gno::shell {

enum class UnsetVariables { kAreZero, kAreErrors };

// An error names its cause and the expression. Assignments made before it stay.
absl::StatusOr<std::int64_t> EvaluateArithmetic(std::string_view expression, Variables& variables,
                                                UnsetVariables unset);

}  // namespace gno::shell
