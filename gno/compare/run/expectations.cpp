#include "gno/compare/run/expectations.h"

#include <span>

#include "absl/strings/str_cat.h"
#include "gno/compare/run/group_namer.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using absl::StrCat;
using Finding = std::optional<std::string>;

bool HasFate(const ProcessState& process, const Expectation& expectation) {
  if (expectation.signal != 0 && process.signal != expectation.signal) return false;
  switch (expectation.claim) {
    case Claim::kRunning:
      return process.life == Life::kRunning;
    case Claim::kStopped:
      return process.life == Life::kStopped;
    case Claim::kExited:
      return HasEnded(process.life) && process.signal == 0;
    case Claim::kKilled:
      return HasEnded(process.life) && process.signal != 0;
    case Claim::kUndivided:
      return true;
    default:
      return IsAlive(process.life);  // Only the living are in a group.
  }
}

Finding CheckPlaces(const Scenario& scenario, const Expectation& expectation,
                    const Snapshot& snapshot) {
  const posix::Pgid holder = snapshot.terminals[expectation.terminal];
  for (const ProcessId id : expectation.processes) {
    const posix::Pgid group = snapshot.processes[id].group;
    if ((group == holder) == (expectation.claim == Claim::kForeground)) continue;
    return StrCat(scenario.NameOf(id), " is in ", NameOf(group), " and ",
                  scenario.NameOf(expectation.terminal), " has ", NameOf(holder));
  }
  return std::nullopt;
}

// `together` is about all of the processes; `apart` sets the first against each of the others.
Finding CheckCompany(const Scenario& scenario, const Expectation& expectation,
                     const Snapshot& snapshot) {
  const ProcessId first = expectation.processes.front();
  const posix::Pgid group = snapshot.processes[first].group;
  for (const ProcessId id : std::span(expectation.processes).subspan(1)) {
    const posix::Pgid other = snapshot.processes[id].group;
    if ((other == group) == (expectation.claim == Claim::kTogether)) continue;
    return StrCat(scenario.NameOf(first), " is in ", NameOf(group), " and ", scenario.NameOf(id),
                  " is in ", NameOf(other));
  }
  return std::nullopt;
}

// Those that have ended do not count.
Finding CheckUndivided(const Scenario& scenario, const Expectation& expectation,
                       const Snapshot& snapshot) {
  const auto first_that_is = [&](Life life) {
    return std::ranges::find_if(expectation.processes,
                                [&](ProcessId id) { return snapshot.processes[id].life == life; });
  };
  const auto stopped = first_that_is(Life::kStopped);
  const auto running = first_that_is(Life::kRunning);
  if (stopped == expectation.processes.end() || running == expectation.processes.end()) {
    return std::nullopt;
  }
  return StrCat(scenario.NameOf(*stopped), " is ", DescribeFate(snapshot.processes[*stopped]),
                " while ", scenario.NameOf(*running), " is running");
}

Finding CheckOrphans(const Scenario& scenario, const Expectation& expectation,
                     const Snapshot& snapshot) {
  for (const ProcessId id : expectation.processes) {
    const bool orphaned = snapshot.sessions && snapshot.sessions->orphaned[id];
    if (orphaned == (expectation.claim == Claim::kOrphaned)) continue;
    if (!snapshot.sessions) return "GNO has no orphaned groups";
    return StrCat("the group of ", scenario.NameOf(id), orphaned ? " is" : " is not", " orphaned");
  }
  return std::nullopt;
}

Finding CheckCounts(const Expectation& expectation, const Snapshot& snapshot) {
  const posix::Pgid group = expectation.processes.empty()
                                ? snapshot.terminals[expectation.terminal]
                                : snapshot.processes[expectation.processes[0]].group;
  const GroupCounts* const counts = snapshot.CountsOf(group);
  if (counts == nullptr) return "it has no group";
  if (expectation.numbers == std::vector{counts->terminals, counts->processes}) return std::nullopt;
  return StrCat("the counts are ", counts->terminals, " ", counts->processes);
}

}  // namespace

Finding Contradiction(const Scenario& scenario, const Expectation& expectation, Outcome outcome,
                      const Snapshot& snapshot) {
  for (const ProcessId id : expectation.processes) {
    if (HasFate(snapshot.processes[id], expectation)) continue;
    const ProcessState& process = snapshot.processes[id];
    const char* const verb = !HasEnded(process.life) ? " is " : process.signal == 0 ? " " : " was ";
    return StrCat(scenario.NameOf(id), verb, DescribeFate(process));
  }
  switch (expectation.claim) {
    case Claim::kResult:
      if (outcome == expectation.outcome) return std::nullopt;
      return "the result is " + NameOf(outcome);
    case Claim::kForeground:
    case Claim::kBackground:
      return CheckPlaces(scenario, expectation, snapshot);
    case Claim::kTogether:
    case Claim::kApart:
      return CheckCompany(scenario, expectation, snapshot);
    case Claim::kUndivided:
      return CheckUndivided(scenario, expectation, snapshot);
    case Claim::kOrphaned:
    case Claim::kSupervised:
      return CheckOrphans(scenario, expectation, snapshot);
    case Claim::kGroups:
      if (std::ssize(snapshot.groups) == expectation.numbers[0]) return std::nullopt;
      return StrCat("the number of groups is ", snapshot.groups.size());
    case Claim::kCounts:
      return CheckCounts(expectation, snapshot);
    default:
      return std::nullopt;
  }
}

std::string DescribeFate(const ProcessState& process) {
  if (process.life == Life::kUnborn) return "not started";
  if (process.life == Life::kRunning) return "running";
  if (process.life == Life::kStopped) return "stopped by " + NameOfSignal(process.signal);
  return process.signal == 0 ? "exited" : "killed by " + NameOfSignal(process.signal);
}

}  // namespace gno::compare
