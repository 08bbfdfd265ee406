#include "gno/compare/report/columns.h"

#include <algorithm>
#include <map>
#include <set>

#include "absl/strings/str_cat.h"
#include "gno/compare/agreement/host_limits.h"
#include "gno/compare/run/expectations.h"
#include "gno/compare/run/group_namer.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using absl::StrCat;

bool SameModel(const Trace& a, const Trace& b) {
  return ModelOf(a.runner.rules) == ModelOf(b.runner.rules);
}

bool SameCourse(const Trace& a, const Trace& b) {
  return a.start == b.start &&
         std::ranges::equal(a.frames, b.frames, [](const Frame& x, const Frame& y) {
           return x.outcome == y.outcome && x.snapshot == y.snapshot;
         });
}

std::vector<std::string> ChangesOfFate(const Scenario& scenario, const Snapshot& before,
                                       const Snapshot& after) {
  std::vector<std::string> changes;
  for (const ProcessId id : scenario.cast().processes()) {
    const Life was = before.processes[id].life;
    const ProcessState& now = after.processes[id];
    if (was == now.life || was == Life::kUnborn || HasEnded(was)) continue;
    changes.push_back(StrCat(scenario.NameOf(id), " ",
                             now.life == Life::kRunning ? "continued" : DescribeFate(now)));
  }
  return changes;
}

}  // namespace

std::string Column::Heading() const {
  const bool posix = trace().runner.rules == Rules::kPosix;
  RunnerSet runners;
  for (const Trace* const member : traces) runners = runners | RunnerSet(member->runner);
  if (runners == RunnerSet::Gno()) return "GNO: both dialects, memory and live";
  const Side side = trace().runner.side;
  if (runners == (RunnerSet::Gno() & RunnerSet(side))) {
    return std::string("GNO: both dialects, ").append(NameOf(side));
  }
  if (runners == RunnerSet(trace().runner.rules)) {
    return (posix ? "POSIX: " : StrCat("GNO: ", runners.Describe(), ", ")) + "memory and live";
  }
  return StrCat(posix ? "POSIX: " : "GNO: ", runners.Describe());
}

std::vector<Column> ColumnsOf(const Comparison& comparison) {
  std::vector<Column> columns;
  for (const Trace& trace : comparison.traces) {
    auto column = std::ranges::find_if(columns, [&](const Column& other) {
      return SameModel(other.trace(), trace) && SameCourse(other.trace(), trace);
    });
    if (column == columns.end()) column = columns.insert(column, {{}, SessionNames(trace)});
    column->traces.push_back(&trace);
  }
  return columns;
}

Cell CellOf(const Scenario& scenario, const Column& column, size_t index) {
  const Frame& frame = column.trace().frames[index];
  const Snapshot& before = column.trace().Before(index);
  Cell cell;
  if (frame.outcome) cell.result = NameOf(*frame.outcome);
  cell.fates = ChangesOfFate(scenario, before, frame.snapshot);
  cell.groups = DescribeGroups(scenario, frame.snapshot);
  if (cell.groups == DescribeGroups(scenario, before)) cell.groups.clear();
  if (SessionsChanged(before, frame.snapshot)) {
    cell.sessions = column.sessions.Describe(scenario, frame.snapshot);
  }
  cell.orphans = DescribeNewOrphans(scenario, before, frame.snapshot);
  std::set<int> lines;
  std::set<const HostLimit*> limits;
  for (const Trace* const trace : column.traces) {
    for (const HostLimit* const limit : trace->frames[index].limits) {
      if (!limits.insert(limit).second) continue;
      cell.limits.push_back(std::string("host limit: ").append(limit->name));
    }
    for (const Failure& failure : trace->frames[index].failures) {
      if (!lines.insert(failure.line).second) continue;
      cell.failures.push_back("FAILED: " + failure.expectation);
    }
  }
  return cell;
}

std::vector<std::string> DescribeStart(const Scenario& scenario, const Column& column) {
  const Snapshot& start = column.trace().start;
  std::vector<std::string> items = DescribeGroups(scenario, start);
  for (std::string& session : column.sessions.Describe(scenario, start)) {
    items.push_back(std::move(session));
  }
  return items;
}

std::vector<std::string> DescribeGroups(const Scenario& scenario, const Snapshot& snapshot) {
  const auto members = [&](posix::Pgid group) {
    std::string names;
    for (const ProcessId id : scenario.cast().processes()) {
      const ProcessState& process = snapshot.processes[id];
      if (!IsAlive(process.life) || process.group != group) continue;
      absl::StrAppend(&names, " ", scenario.NameOf(id), process.life == Life::kStopped ? "*" : "");
    }
    return names;
  };
  std::vector<std::string> groups;
  if (!members(kNoGroup).empty()) groups.push_back("g0" + members(kNoGroup));
  for (const GroupCounts& counts : snapshot.groups) {
    std::string text = StrCat(NameOf(counts.group), " ", counts.terminals, "+", counts.processes);
    for (const TerminalId id : scenario.cast().terminals()) {
      if (snapshot.terminals[id] == counts.group) text += " [" + scenario.NameOf(id) + "]";
    }
    groups.push_back(text + members(counts.group));
  }
  if (groups.empty()) groups.emplace_back("no groups");
  return groups;
}

bool RunnersDiffer(const Comparison& comparison, size_t index) {
  const Trace* first = nullptr;
  const Trace* first_of_model = nullptr;
  const auto cell = [&](const Trace* trace) {
    return CellOf(comparison.scenario, Column{{trace}}, index);
  };
  for (const Trace& trace : comparison.traces) {
    if (!trace.frames[index].outcome) continue;
    if (first == nullptr) first = &trace;
    if (first_of_model == nullptr || !SameModel(*first_of_model, trace)) first_of_model = &trace;
    const Cell own = cell(&trace);
    if (own.result != cell(first).result || own.fates != cell(first).fates) return true;
    if (own.groups != cell(first_of_model).groups) return true;
  }
  return false;
}

bool IsWorthShowing(const Comparison& comparison, size_t index) {
  return std::ranges::any_of(comparison.traces, [index](const Trace& trace) {
    return trace.frames[index].outcome || !trace.frames[index].failures.empty();
  });
}

std::vector<std::string> DescribeFailures(const Comparison& comparison) {
  std::map<std::pair<int, std::string>, RunnerSet> failed;
  for (const Trace& trace : comparison.traces) {
    for (const Frame& frame : trace.frames) {
      for (const Failure& failure : frame.failures) {
        RunnerSet& runners = failed[{failure.line, failure.expectation + ", but " + failure.found}];
        runners = runners | RunnerSet(trace.runner);
      }
    }
  }
  std::vector<std::string> lines;
  lines.reserve(failed.size());
  for (const auto& [failure, runners] : failed) {
    lines.push_back(StrCat(comparison.scenario.name, ":", failure.first, ": [", runners.Describe(),
                           "] ", failure.second));
  }
  return lines;
}

std::string DescribeChecks(const Comparison& comparison) {
  int checks = 0;
  int failures = 0;
  for (const Trace& trace : comparison.traces) {
    checks += trace.expectations;
    failures += trace.CountFailures();
  }
  if (checks == 0) return "no expectations to check";
  return StrCat("expectations checked: ", checks, ", failed: ", failures);
}

}  // namespace gno::compare
