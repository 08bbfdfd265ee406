// Tests the in-memory kernels and the live side against each other, on many random sequences.
#pragma once

#include <cstdint>
#include <map>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "gno/compare/live/naming.h"
#include "gno/compare/scenario/scenario.h"

namespace gno::compare {

struct Survey {
  uint64_t TimesMet(std::string_view limit) const {
    return limits.contains(limit) ? limits.at(limit) : 0;
  }

  Rules rules;
  Naming naming = Naming::kStable;
  uint64_t sequences = 0;
  uint64_t cut_short = 0;  // Sequences that ended early, other than at a disagreement.
  uint64_t steps_agreed = 0;
  uint64_t steps_predicted = 0;  // Those that met a host limit, and went exactly as it says.
  std::map<std::string_view, uint64_t> limits = {};  // How often each host limit was met.
  uint64_t disagreements = 0;
  std::vector<Scenario> examples = {};  // The first few disagreements, shrunk.
};

// The sequences have the seeds `first_seed`, `first_seed + 1` and so on.
absl::StatusOr<Survey> RunSurvey(Rules rules, uint64_t first_seed, uint64_t count,
                                 Naming naming = AmbientNaming());

}  // namespace gno::compare
