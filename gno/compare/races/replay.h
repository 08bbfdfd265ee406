// Turns what the search found into a scenario that asserts the harm, and runs that on the host.
#pragma once

#include <vector>

#include "absl/status/statusor.h"
#include "gno/compare/races/diagnosis.h"
#include "gno/compare/races/search.h"
#include "gno/compare/run/trace.h"

namespace gno::compare {

// Its last expectation fails where the harm is done, and holds in a run that lacks the race.
// An endless wait is no step of a scenario, so the schedule that leads to one expects nothing.
Scenario ScheduleOf(const Launch& launch, const Violation& violation);

// Whether the live run failed for the reason that the one in memory did, after the same result
// of every step, and with every process in the same state.
bool ShowsTheSameHarm(const Trace& memory, const Trace& live);

struct Race {
  Property property;
  Diagnosis diagnosis;
  Comparison replay;  // The schedule, in memory and live.
  bool replayed;
};

struct Search {
  Launch launch;
  size_t states;
  std::vector<Race> races;
};

// Explores, and replays what that finds.
absl::StatusOr<Search> FindRaces(const Launch& launch);

}  // namespace gno::compare
