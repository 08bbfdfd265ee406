// Explores every interleaving of a launch, breadth first, so the schedules found are the shortest.
#pragma once

#include <vector>

#include "absl/status/statusor.h"
#include "gno/compare/races/properties.h"

namespace gno::compare {

inline constexpr size_t kMostStates = 20'000'000;

struct Violation {
  Property property;
  Harm harm;
  std::vector<Move> moves;  // From the start.
};

struct Exploration {
  size_t states = 0;
  std::vector<Violation> violations;  // At most one for each property.
};

// Fails where the launch has too many states, or a step that no real program could take.
absl::StatusOr<Exploration> Explore(const Launch& launch, size_t most_states = kMostStates);

}  // namespace gno::compare
