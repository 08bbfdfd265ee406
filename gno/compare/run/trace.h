// Runs a scenario, and keeps what each step showed.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "gno/compare/agreement/host_limits.h"
#include "gno/compare/kernels/snapshot.h"
#include "gno/compare/live/naming.h"
#include "gno/compare/scenario/scenario.h"

namespace gno::compare {

struct Failure {
  int line;
  std::string expectation;
  std::string found;
};

struct Frame {
  std::optional<Outcome> outcome;  // Empty where the step is not for this runner.
  Snapshot snapshot;               // With groups renamed by GroupNamer.
  std::vector<Failure> failures;
  // Why a live step went otherwise than in memory. Each predicted what the host then did.
  std::vector<const HostLimit*> limits = {};
};

struct Trace {
  const Snapshot& Before(size_t index) const {
    return index == 0 ? start : frames[index - 1].snapshot;
  }
  int CountFailures() const;

  Runner runner;
  Snapshot start = {};
  std::vector<Frame> frames = {};  // One for each of the scenario's entries.
  int expectations = 0;
  int calls = 0;  // Job-control calls that were made.
};

// An error means that a live run broke. A failed expectation is part of the trace.
absl::StatusOr<Trace> Run(const Scenario& scenario, Runner runner, Naming naming = AmbientNaming());

struct Comparison {
  bool passed() const;

  Scenario scenario;
  std::vector<Trace> traces;
};

// Runs on those of `runners` that the scenario is for, which may be none.
absl::StatusOr<Comparison> Compare(const Scenario& scenario, RunnerSet runners,
                                   Naming naming = AmbientNaming());

}  // namespace gno::compare
