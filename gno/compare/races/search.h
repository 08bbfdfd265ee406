// Explores every interleaving of a launch, breadth first, so the schedules found are the shortest.
#pragma once

#include <vector>

#include "absl/status/statusor.h"
#include "gno/compare/races/properties.h"
#include "gno/compare/run/trace.h"

namespace gno::compare {

struct Violation {
  Property property;
  Scenario schedule;  // It ends in an expectation that fails.
};

struct Exploration {
  size_t states = 0;
  std::vector<Violation> violations;  // At most one for each property.
};

Exploration Explore(const Launch& launch);

struct Race {
  Property property;
  Comparison replay;  // The schedule, in memory and live.
  // Whether the live run failed the same expectation, with every process in the same state.
  bool replayed;
};

struct Search {
  std::string_view protocol;
  Launch launch;
  size_t states;
  std::vector<Race> races;
};

// Explores, and replays on the host what that finds.
absl::StatusOr<Search> FindRaces(const Protocol& protocol, Job job, size_t stages);

}  // namespace gno::compare
