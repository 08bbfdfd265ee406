#include "gno/compare/run/trace.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "gno/compare/kernels/kernel.h"
#include "gno/compare/live/live_system.h"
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

// `System` is a Kernel or a LiveSystem.
template <typename System>
absl::StatusOr<Trace> Record(const Scenario& scenario, Runner runner, System& system) {
  GroupNamer namer;
  absl::StatusOr<Snapshot> seen = system.Look();
  if (!seen.ok()) return seen.status();
  Trace trace{.runner = runner, .start = namer.Rename(*seen)};
  for (const Entry& entry : scenario.entries) {
    Frame frame{std::nullopt, trace.Before(trace.frames.size()), {}};
    if (entry.runners.Contains(runner)) {
      const absl::StatusOr<Outcome> outcome = system.Perform(entry.step);
      if (!outcome.ok()) return outcome.status();
      seen = system.Look();
      if (!seen.ok()) return seen.status();
      frame.outcome = *outcome;
      frame.snapshot = namer.Rename(*seen, entry.step);
      if (IsJobControlCall(entry.step.action) && *outcome != Outcome::kNotRun) ++trace.calls;
    }
    trace.frames.push_back(std::move(frame));
    CheckExpectations(scenario, entry, trace);
  }
  return trace;
}

}  // namespace

int Trace::CountFailures() const {
  size_t count = 0;
  for (const Frame& frame : frames) count += frame.failures.size();
  return static_cast<int>(count);
}

absl::StatusOr<Trace> Run(const Scenario& scenario, Runner runner) {
  if (runner.side == Side::kMemory) {
    return Record(scenario, runner, *Kernel::Boot(runner.rules, scenario.cast()));
  }
  const auto system = LiveSystem::Boot(runner.rules, scenario.cast());
  absl::StatusOr<Trace> trace = system.ok() ? Record(scenario, runner, **system) : system.status();
  if (trace.ok()) return trace;
  return absl::UnavailableError(
      absl::StrCat(scenario.name, ": ", NameOf(runner), ": ", trace.status().message()));
}

bool Comparison::passed() const {
  return std::ranges::all_of(traces, [](const Trace& trace) { return trace.CountFailures() == 0; });
}

absl::StatusOr<Comparison> Compare(const Scenario& scenario, RunnerSet runners) {
  Comparison comparison{scenario, {}};
  for (const Runner runner : kAllRunners) {
    if (!(runners & scenario.runners).Contains(runner)) continue;
    absl::StatusOr<Trace> trace = Run(scenario, runner);
    if (!trace.ok()) return trace.status();
    comparison.traces.push_back(*std::move(trace));
  }
  return comparison;
}

}  // namespace gno::compare
