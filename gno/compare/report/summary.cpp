#include "gno/compare/report/summary.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "gno/compare/report/columns.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

const Trace* TraceOn(Runner runner, const Comparison& comparison) {
  const auto found = std::ranges::find(comparison.traces, runner, &Trace::runner);
  return found == comparison.traces.end() ? nullptr : &*found;
}

// The last errno that a step gave, or signal that stopped or killed a process.
std::string LastIncident(const Trace& trace) {
  if (trace.CountFailures() > 0) return "FAILED";
  std::string incident = "ok";
  for (size_t index = 0; index < trace.frames.size(); ++index) {
    const Frame& frame = trace.frames[index];
    if (frame.outcome && frame.outcome->kind == Outcome::kFailed) incident = NameOf(*frame.outcome);
    for (const ProcessId id : Cast{kMostProcesses}.processes()) {
      const int signal = frame.snapshot.processes[id].signal;
      if (signal == 0 || signal == trace.Before(index).processes[id].signal) continue;
      incident = NameOfSignal(signal);
    }
  }
  return incident;
}

std::string CallsIn(const Comparison& comparison, std::string_view model) {
  for (const Trace& trace : comparison.traces) {
    if (ModelOf(trace.runner.rules) == model) return absl::StrCat(trace.calls);
  }
  return "-";
}

}  // namespace

Summary Summarize(std::span<const Comparison> comparisons) {
  Summary summary;
  for (const Runner runner : kAllRunners) {
    const auto ran = [runner](const Comparison& one) { return TraceOn(runner, one) != nullptr; };
    if (std::ranges::any_of(comparisons, ran)) summary.runners.push_back(runner);
  }
  for (const Comparison& comparison : comparisons) {
    Summary::Row row{&comparison,
                     false,
                     absl::StrCat(CallsIn(comparison, "gno"), ":", CallsIn(comparison, "posix")),
                     {}};
    for (size_t index = 0; index < comparison.scenario.entries.size(); ++index) {
      row.runners_differ = row.runners_differ || RunnersDiffer(comparison, index);
    }
    for (const Runner runner : summary.runners) {
      const Trace* const trace = TraceOn(runner, comparison);
      row.incidents.push_back(trace != nullptr ? LastIncident(*trace) : "-");
    }
    summary.rows.push_back(std::move(row));
  }
  return summary;
}

std::vector<const HostLimit*> LimitsMet(std::span<const Comparison> comparisons) {
  std::vector<const HostLimit*> limits;
  for (const Comparison& comparison : comparisons) {
    for (const Trace& trace : comparison.traces) {
      for (const Frame& frame : trace.frames) {
        for (const HostLimit* const limit : frame.limits) {
          if (std::ranges::count(limits, limit) == 0) limits.push_back(limit);
        }
      }
    }
  }
  return limits;
}

std::vector<std::string> DescribeLimits(const Comparison& comparison) {
  std::vector<std::string> lines;
  for (const HostLimit* const limit : LimitsMet({&comparison, 1})) {
    lines.push_back(absl::StrCat("Host limit ", std::string(limit->name), ": ",
                                 std::string(limit->description), "."));
  }
  return lines;
}

std::vector<std::string> DescribeRace(const Race& race) {
  std::string verdict = "The real kernel showed it too.";
  if (!race.replayed) {
    verdict = "The real kernel did NOT show it.";
    for (const std::string& limit : DescribeLimits(race.replay)) verdict.append(" ").append(limit);
  }
  if (race.replay.traces.front().CountFailures() == 0) {
    verdict = "The wait is the protocol's own, so no replay can show it.";
  }
  return {verdict, "Cause: " + race.diagnosis.cause, "Cure: " + race.diagnosis.cure};
}

std::string DescribeSearches(std::span<const Search> searches) {
  return absl::StrCat("Every interleaving of a shell and a ", searches.front().launch.stages,
                      "-stage pipeline, with a key and an early exit at any point. A violation "
                      "was seen on the real kernel too, unless it is marked (?).");
}

}  // namespace gno::compare
