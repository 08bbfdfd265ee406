#include "gno/compare/run/trace.h"

#include <algorithm>
#include <functional>

#include "absl/strings/str_cat.h"
#include "gno/compare/agreement/lockstep.h"
#include "gno/compare/kernels/kernel.h"
#include "gno/compare/run/expectations.h"
#include "gno/compare/run/group_namer.h"
#include "gno/compare/scenario/printer.h"

namespace gno::compare {
namespace {

void CheckExpectations(const Scenario& scenario, const Entry& entry, Trace& trace) {
  Frame& frame = trace.frames.back();
  for (const Expectation& expectation : entry.expectations) {
    if (!expectation.runners.Contains(trace.runner)) continue;
    ++trace.expectations;
    const std::optional<std::string> found =
        Contradiction(scenario, expectation, frame.outcome.value_or(Outcome()), frame.snapshot);
    if (found) frame.failures.push_back({expectation.line, Print(scenario, expectation), *found});
  }
}

struct Moment {
  Outcome outcome;
  Snapshot snapshot;
  std::vector<const HostLimit*> limits = {};
};

using Stage = std::function<absl::StatusOr<Moment>(const Step&)>;

absl::StatusOr<Trace> Record(const Scenario& scenario, Runner runner, const Snapshot& start,
                             const Stage& take) {
  GroupNamer namer;
  Trace trace{.runner = runner, .start = namer.Rename(start)};
  for (const Entry& entry : scenario.entries) {
    Frame frame{std::nullopt, trace.Before(trace.frames.size()), {}};
    if (entry.runners.Contains(runner)) {
      const absl::StatusOr<Moment> moment = take(entry.step);
      if (!moment.ok()) return moment.status();
      const Outcome outcome = moment->outcome;
      frame.outcome = outcome;
      frame.snapshot =
          namer.Rename(moment->snapshot, outcome == Outcome::kOk ? entry.step : Step());
      frame.limits = moment->limits;
      if (IsJobControlCall(entry.step.action) && outcome != Outcome::kNotRun) ++trace.calls;
    }
    trace.frames.push_back(std::move(frame));
    CheckExpectations(scenario, entry, trace);
  }
  return trace;
}

absl::StatusOr<Trace> RunInMemory(const Scenario& scenario, Rules rules) {
  const std::unique_ptr<Kernel> kernel = Kernel::Boot(rules, scenario.cast());
  return Record(scenario, {rules, Side::kMemory}, kernel->Look(), [&](const Step& step) {
    const Outcome outcome = kernel->Perform(step);
    return Moment{outcome, kernel->Look()};
  });
}

// A difference that was there before the step, and is the same after it, is not the step's.
bool StepDiffers(const Trace& memory, const Trace& live, size_t index) {
  const Frame& ours = memory.frames[index];
  const Frame& theirs = live.frames[index];
  if (ours.outcome != theirs.outcome) return true;
  if (memory.Before(index) == live.Before(index)) return ours.snapshot != theirs.snapshot;
  for (const ProcessId id : Cast{.process_count = kMostProcesses}.processes()) {
    const auto changed = [&](const Trace& trace) {
      return trace.Before(index).processes[id].life !=
             trace.frames[index].snapshot.processes[id].life;
    };
    const bool alike = ours.snapshot.processes[id].life == theirs.snapshot.processes[id].life;
    if (!alike && (changed(memory) || changed(live))) return true;
  }
  return false;
}

// Keeps a step's limits only where they show. A difference in a step that met none is the late
// effect of those met before.
void PlaceLimits(const Trace& memory, size_t first_unexplained, Trace& live) {
  std::vector<const HostLimit*> earlier;
  for (size_t index = 0; index < first_unexplained; ++index) {
    Frame& frame = live.frames[index];
    for (const HostLimit* const limit : frame.limits) {
      // That one leaves no trace but the group, which shows at once.
      if (limit->id == Limit::kDeferredGroup) continue;
      if (std::ranges::count(earlier, limit) == 0) earlier.push_back(limit);
    }
    const bool both_took_it = frame.outcome && memory.frames[index].outcome;
    if (!frame.limits.empty()) {
      const bool shows = frame.snapshot != memory.frames[index].snapshot;
      if (!shows && !StepDiffers(memory, live, index)) frame.limits.clear();
    } else if (both_took_it && StepDiffers(memory, live, index)) {
      frame.limits = earlier;
    }
  }
}

absl::StatusOr<Trace> RunLive(const Scenario& scenario, Rules rules, Naming naming) {
  const auto lockstep = Lockstep::Boot(rules, naming, scenario.cast());
  if (!lockstep.ok()) return lockstep.status();
  const Runner runner{rules, Side::kLive};
  size_t steps_explained = 0;
  absl::StatusOr<Trace> live = Record(
      scenario, runner, (*lockstep)->seen(), [&](const Step& step) -> absl::StatusOr<Moment> {
        const absl::StatusOr<Judgement> judgement = (*lockstep)->Take(step);
        if (!judgement.ok()) return judgement.status();
        if ((*lockstep)->in_step()) ++steps_explained;
        return Moment{judgement->outcome, (*lockstep)->seen(), judgement->limits};
      });
  const absl::StatusOr<Trace> memory = RunInMemory(scenario, rules);
  if (!live.ok() || !memory.ok()) return live;
  size_t end = 0;
  for (; steps_explained > 0; ++end) {
    if (live->frames[end].outcome) --steps_explained;
  }
  PlaceLimits(*memory, end, *live);
  return live;
}

}  // namespace

int Trace::CountFailures() const {
  size_t count = 0;
  for (const Frame& frame : frames) count += frame.failures.size();
  return static_cast<int>(count);
}

absl::StatusOr<Trace> Run(const Scenario& scenario, Runner runner, Naming naming) {
  if (runner.side == Side::kMemory) return RunInMemory(scenario, runner.rules);
  absl::StatusOr<Trace> trace = RunLive(scenario, runner.rules, naming);
  if (trace.ok()) return trace;
  return absl::UnavailableError(
      absl::StrCat(scenario.name, ": ", NameOf(runner), ": ", trace.status().message()));
}

bool Comparison::passed() const {
  return std::ranges::all_of(traces, [](const Trace& trace) { return trace.CountFailures() == 0; });
}

absl::StatusOr<Comparison> Compare(const Scenario& scenario, RunnerSet runners, Naming naming) {
  Comparison comparison{scenario, {}};
  for (const Runner runner : kAllRunners) {
    if (!(runners & scenario.runners).Contains(runner)) continue;
    absl::StatusOr<Trace> trace = Run(scenario, runner, naming);
    if (!trace.ok()) return trace.status();
    comparison.traces.push_back(*std::move(trace));
  }
  return comparison;
}

}  // namespace gno::compare
