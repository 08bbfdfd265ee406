// Checks an expectation against what a run showed.
#pragma once

#include <optional>
#include <string>

#include "gno/compare/kernels/snapshot.h"
#include "gno/compare/scenario/scenario.h"

namespace gno::compare {

// What was found instead, or nothing where the expectation holds.
std::optional<std::string> Contradiction(const Scenario& scenario, const Expectation& expectation,
                                         Outcome outcome, const Snapshot& snapshot);

// Such as "running", "exited" or "stopped by TTIN".
std::string DescribeFate(const ProcessState& process);

}  // namespace gno::compare
