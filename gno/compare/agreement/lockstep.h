// Takes steps live, and holds each to the oracle's prediction.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "gno/compare/agreement/oracle.h"
#include "gno/compare/live/live_system.h"
#include "gno/compare/scenario/scenario.h"

namespace gno::compare {

struct Judgement {
  Outcome outcome;                            // The live one.
  std::vector<const HostLimit*> limits = {};  // Those that were met, and predicted the step.
  std::optional<Transition> expected = {};    // Where the live side did something else.
};

class Lockstep {
 public:
  static absl::StatusOr<std::unique_ptr<Lockstep>> Boot(Rules rules, Naming naming, Cast cast);
  Lockstep(Oracle oracle, std::unique_ptr<LiveSystem> live, Snapshot start)
      : oracle_(std::move(oracle)), live_(std::move(live)), seen_(std::move(start)) {}

  absl::StatusOr<Judgement> Take(const Step& step);
  const Snapshot& seen() const { return seen_; }
  // False from the first step that was not as predicted. Later ones are taken, but not judged.
  bool in_step() const { return in_step_; }

 private:
  Oracle oracle_;
  std::unique_ptr<LiveSystem> live_;
  Snapshot seen_;
  bool in_step_ = true;
};

struct Verdict {
  size_t steps_agreed = 0;               // Model and host did the same.
  size_t steps_predicted = 0;            // The host did what a limit said instead.
  std::vector<const HostLimit*> limits;  // Those that were met, in order.
  // Init reaped an orphan in the middle of a step, so the state is unknown and the run ended.
  bool cut_short = false;
  // The steps up to one that was not as predicted, whose comment says how.
  std::optional<Scenario> disagreement;
};

absl::StatusOr<Verdict> RunInLockstep(const Scenario& scenario, Rules rules, Naming naming);

}  // namespace gno::compare
