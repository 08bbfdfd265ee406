// Each test is as narrow as its limit: what it wrongly explains is a bug that goes unseen.
#include "gno/compare/agreement/host_limits.h"

namespace gno::compare {
namespace {

using posix::Error;

const HostFacts::Process& Actor(const Divergence& d) {
  return d.host_before.processes[d.step.actor];
}
posix::Sid Owner(const Divergence& d) { return d.host_before.owners[d.step.terminal]; }
bool IsUnowned(const Divergence& d) { return Owner(d) == posix::Sid(); }
bool IsRefused(const Divergence& d) { return d.live.outcome == Error{EPERM}; }
bool Is(const Divergence& d, Action action) { return d.step.action == action; }

bool HasMembers(const Snapshot& snapshot, posix::Pgid group, int at_least) {
  const GroupCounts* const counts = snapshot.CountsOf(group);
  return counts != nullptr && counts->processes >= at_least;
}

template <typename Predicate>
bool AnyProcess(const Divergence& d, Predicate holds) {
  for (const ProcessId id : d.cast.processes()) {
    if (holds(id)) return true;
  }
  return false;
}

bool Ended(const Transition& side, ProcessId id) {
  return IsAlive(side.before.processes[id].life) && HasEnded(side.after.processes[id].life);
}

// Only an exit can orphan a group. A hangup ends kLogin, which no snapshot shows.
bool AnotherEnded(const Divergence& d, ProcessId besides) {
  return Is(d, Action::kHangup) ||
         AnyProcess(d, [&](ProcessId id) { return id != besides && Ended(d.live, id); });
}

bool OtherSessionsTerminal(const Divergence& d) {
  return IsGnoCall(d.step.action) && IsRefused(d) && !IsUnowned(d) && Owner(d) != Actor(d).session;
}

bool OtherSessionsProcess(const Divergence& d) {
  return Is(d, Action::kTctpgrp) && IsRefused(d) && !IsUnowned(d) &&
         d.host_before.processes[d.step.target].session != Owner(d);
}

bool UnownedTerminal(const Divergence& d) {
  return Is(d, Action::kTctpgrp) && IsRefused(d) && IsUnowned(d);
}

bool SessionLeader(const Divergence& d) {
  if (!Is(d, Action::kSettpgrp) || !Actor(d).leads_session) return false;
  const Snapshot& before = d.live.before;
  if (IsRefused(d)) return IsUnowned(d) || HasMembers(before, before.terminals[d.step.terminal], 1);
  // The terminal came to the leader's group, and so to its other members too.
  return d.live.outcome == Outcome::kOk &&
         HasMembers(before, before.processes[d.step.actor].group, 2);
}

// The group that bears the caller's pid has other members, so the caller cannot begin a session.
bool GroupLeader(const Divergence& d) {
  return Is(d, Action::kSettpgrp) && IsRefused(d) && IsUnowned(d) && Actor(d).names_shared_group;
}

bool GroupZero(const Divergence& d) {
  return Is(d, Action::kSettpgrp) && IsUnowned(d) && d.live.outcome == Outcome::kOk &&
         d.memory.after.processes[d.step.actor].group == kNoGroup;
}

bool NotControllingTerminal(const Divergence& d) {
  const bool checked = Is(d, Action::kRead) || Is(d, Action::kWrite) || Is(d, Action::kTcnewpgrp);
  const bool barred = d.memory.outcome == Outcome::kStopped || d.memory.outcome == Error{EIO};
  return checked && barred && Owner(d) != Actor(d).session;
}

bool Hangup(const Divergence& d) {
  return Is(d, Action::kHangup) && !IsUnowned(d) && d.live.outcome == d.memory.outcome;
}

bool LeaderExit(const Divergence& d) {
  return AnyProcess(d, [&](ProcessId id) {
    return d.host_before.processes[id].leads_session && Ended(d.memory, id) && Ended(d.live, id);
  });
}

bool OrphanedGroup(const Divergence& d) {
  if (d.memory.outcome == Outcome::kStopped && d.live.outcome == Error{EIO})
    return Actor(d).orphaned;
  const auto excused = [&](ProcessId id) {
    const Life memory = d.memory.after.processes[id].life;
    const bool spared =
        memory == Life::kStopped && d.live.after.processes[id].life == Life::kRunning;
    const bool hung_up = IsAlive(memory) && Ended(d.live, id) && AnotherEnded(d, id);
    return (spared || hung_up) && d.host_after.processes[id].orphaned;
  };
  const auto unexcused = [&](ProcessId id) {
    const Life memory = d.memory.after.processes[id].life;
    const Life live = d.live.after.processes[id].life;
    return memory != live && !(HasEnded(memory) && HasEnded(live)) && !excused(id);
  };
  return AnyProcess(d, excused) && !AnyProcess(d, unexcused);
}

bool LastClose(const Divergence& d) {
  for (const TerminalId id : d.cast.terminals()) {
    if (d.memory.before.terminals[id] != kNoGroup && d.memory.after.terminals[id] == kNoGroup &&
        d.live.after.terminals[id] != kNoGroup) {
      return !IsGnoCall(d.step.action) || d.memory.outcome != Outcome::kOk;
    }
  }
  return false;
}

bool ZombiePid(const Divergence& d) {
  return Is(d, Action::kTctpgrp) && d.memory.outcome == Error{ESRCH} &&
         d.live.before.processes[d.step.target].life == Life::kZombie;
}

bool Tostop(const Divergence& d) {
  return d.rules == Rules::kKernel && Is(d, Action::kWrite) && d.memory.outcome == Outcome::kOk &&
         (d.live.outcome == Outcome::kStopped || d.live.outcome == Error{EIO});
}

bool SignalWhileStopped(const Divergence& d) {
  return d.rules == Rules::kKernel && AnyProcess(d, [&](ProcessId id) {
           const int signal = d.memory.after.processes[id].signal;
           return d.memory.before.processes[id].life == Life::kStopped && Ended(d.memory, id) &&
                  signal != SIGKILL;
         });
}

// libgno knows a loan by the group's id.
bool ReplacedGroup(const Divergence& d) {
  const auto barred = [](Outcome outcome) {
    return outcome == Outcome::kStopped || outcome == Error{EIO};
  };
  return d.rules == Rules::kManual && Is(d, Action::kTctpgrp) &&
         barred(d.memory.outcome) != barred(d.live.outcome) &&
         d.replaced_groups.contains(d.live.before.terminals[d.step.terminal]);
}

// An exit has woken one member of an orphaned group, and left another running.
bool PartialHangup(const Divergence& d) {
  const auto before = [&d](ProcessId id) { return d.live.before.processes[id]; };
  const auto after = [&d](ProcessId id) { return d.live.after.processes[id]; };
  return AnyProcess(d, [&](ProcessId woken) {
    if (before(woken).life != Life::kStopped || after(woken).life == Life::kStopped) return false;
    const auto spared = [&](ProcessId id) {
      return before(id).life == Life::kRunning && before(id).group == before(woken).group &&
             after(id).life == Life::kRunning && d.host_after.processes[id].orphaned;
    };
    return AnotherEnded(d, woken) && AnyProcess(d, spared);
  });
}

// A process that is slow to die of one signal is overtaken by the hangup from another's death.
bool SignalOrder(const Divergence& d) {
  Snapshot live = d.live.after;
  for (const ProcessId id : d.cast.processes()) {
    const int expected = d.memory.after.processes[id].signal;
    int& signal = live.processes[id].signal;
    if (Ended(d.live, id) && AnotherEnded(d, id) && (signal == SIGHUP || expected == SIGHUP))
      signal = expected;
  }
  return live == d.memory.after && d.live.outcome == d.memory.outcome;
}

constexpr HostLimit kLimits[] = {
    {"deferred-group", "gno", "tcnewpgrp on a terminal that no session owns waits for settpgrp",
     nullptr},
    {"other-session-terminal", "gno", "any call on another session's terminal is EPERM",
     OtherSessionsTerminal},
    {"other-session-process", "gno", "tctpgrp to a process in another session is EPERM",
     OtherSessionsProcess},
    {"unowned-terminal", "gno", "tctpgrp on a terminal that no session owns is EPERM",
     UnownedTerminal},
    {"session-leader", "gno", "a session leader cannot leave its group or take a second terminal",
     SessionLeader},
    {"group-leader", "gno", "the founder of a group that others are in cannot take a new terminal",
     GroupLeader},
    {"group-zero", "gno", "no process can join group zero: settpgrp makes a new group", GroupZero},
    {"not-controlling", "gno", "only a process's controlling terminal stops it",
     NotControllingTerminal},
    {"hangup", "gno", "a hangup signals the session leader and takes the terminal's group away",
     Hangup, HostLimit::kMayShowLater},
    {"leader-exit", "gno", "a session leader's exit hangs up the foreground group", LeaderExit},
    {"signal-while-stopped", "gno", "a stopped process dies only once it is continued",
     SignalWhileStopped},
    {"orphaned-group", "gno", "an orphaned group is not stopped, and is hung up if it was",
     OrphanedGroup},
    {"last-close", "gno", "a terminal keeps its group after its last close", LastClose},
    {"zombie-pid", "gno", "tctpgrp accepts a child that has not been waited for", ZombiePid},
    {"replaced-group", "gno", "a loan does not follow an empty group that comes back with a new id",
     ReplacedGroup},
    {"tostop", "gno", "the host honours TOSTOP, which GNO's kernel lacks", Tostop},
    {"partial-hangup", "posix", "some hosts hang up only the stopped members of an orphaned group",
     PartialHangup, HostLimit::kMayShowLater},
    {"signal-order", "posix", "of a hangup and another fatal signal, either may come first",
     SignalOrder},
};

}  // namespace

std::span<const HostLimit> HostLimits() { return kLimits; }

const HostLimit& DeferredGroupLimit() { return kLimits[0]; }

const HostLimit* FindLimit(const Divergence& divergence) {
  for (const HostLimit& limit : kLimits) {
    if (limit.explains == nullptr || limit.model != ModelOf(divergence.rules)) continue;
    if (limit.effect == HostLimit::kShowsAtOnce && !divergence.Shows()) continue;
    if (limit.explains(divergence)) return &limit;
  }
  return nullptr;
}

}  // namespace gno::compare
