// Runs a scenario in memory and live at once, and compares everything after each step.
#pragma once

#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "gno/compare/agreement/host_limits.h"
#include "gno/compare/scenario/scenario.h"

namespace gno::compare {

struct Verdict {
  size_t steps_agreed = 0;
  std::vector<const HostLimit*> limits;  // Those that were met, in order.
  // Where the sides differ and no limit explains it: the steps that both took, the last included.
  std::optional<Scenario> disagreement;
};

// A call that the host refuses and that changes nothing is left out, and the run goes on. Any other
// limit ends the run, since the two sides are no longer in the same state.
absl::StatusOr<Verdict> RunInLockstep(const Scenario& scenario, Rules rules);

}  // namespace gno::compare
