#include "gno/core/calls.h"
#include "gno/core/helpers.h"
#include "gno/core/locks.h"
#include "gno/core/membership.h"
#include "gno/core/provisional.h"
#include "gno/core/settings.h"
#include "gno/core/unowned_terminal.h"
#include "posix/process_list.h"

namespace gno::core {

using posix::Error;
using posix::Pgid;
using posix::Result;
using posix::Status;

namespace {

constexpr posix::Pid kInit{1};

Status Join(Call& call, Pgid group) {
  const Status joined = call.MoveCallerTo(group);
  // A member keeps its group as long as an anchor could, and takes no zombie through exec.
  if (joined.ok()) call.DropTerminalReference(group);
  return joined;
}

Status LeadNewGroup(Call& call) {
  const Pgid before = call.group();
  const Pgid own = GroupLedBy(call.self());
  if (const Status moved = call.MoveCallerTo(own); !moved.ok()) return moved;
  const Status given = call.host().Tcsetpgrp(call.tty(), own);
  if (!given.ok()) call.MoveCallerTo(before).IgnoreError();  // It may have been the last member.
  return given;
}

// An empty group is as good as any other, so the first joiner supplies one that it can be in.
Status ReplaceGroup(Call& call) {
  if (CurrentNaming() == Naming::kLeader) {
    const Result<bool> name_taken = HasLiveMemberBesidesCaller(GroupLedBy(call.self()));
    if (!name_taken.ok()) return name_taken;
    if (!*name_taken) return LeadNewGroup(call);
  }
  const Result<Pgid> replacement = call.GiveTerminalAnchoredGroup();
  return replacement.ok() ? Join(call, *replacement) : replacement.status();
}

// The host has no group with the terminal's id. The id is provisional, or the group has lost its
// last member and its anchor.
Status JoinVanishedGroup(Call& call, Pgid vanished) {
  const SessionLock lock(call.session());
  if (!lock.status().ok()) return lock.status();
  // Each further round means that the terminal moved on to a group that then vanished too.
  constexpr int kMostRounds = 100;
  for (int round = 0; round < kMostRounds; ++round) {
    // Whoever had the lock before may have brought a group of that name into being.
    if (const Status joined = Join(call, vanished); !joined.Is(EPERM)) return joined;
    const Result<Pgid> group = call.host().Tcgetpgrp(call.tty());
    if (!group.ok()) return group;
    if (*group == Pgid()) return Error{EPERM};
    if (*group == vanished) {
      const Status replaced = ReplaceGroup(call);
      if (replaced.ok()) AnnounceRenaming(call.record(), vanished, call.group());
      return replaced;
    }
    vanished = *group;
  }
  return Error{EAGAIN};
}

// A session leader cannot change group. If the terminal's group is empty, giving the terminal
// the leader's group instead comes to the same thing.
Status BringTerminalToLeader(Call& call) {
  const SessionLock lock(call.session());
  Host& host = call.host();
  const Result<Pgid> group = host.Tcgetpgrp(call.tty());
  if (!group.ok()) return group;
  const Pgid own = call.group();
  if (*group == own) return {};

  // With its anchor set aside an empty group vanishes. That shows without the process list, and
  // sends any joiner to wait for the lock.
  const bool kept = call.record().keeper.Holds(*group);
  const bool anchored = call.KeepsAnchorFor(*group) && !kept;
  // A keeper's anchor cannot be moved, only given up.
  if (kept && posix::InspectProcess(call.self()).Is(ENOSYS)) call.DropTerminalReference(*group);
  if (anchored) {
    if (const Status moved = host.Setpgid(LeaderOf(*group), own); !moved.ok()) return moved;
  }
  const Result<bool> occupied = HasLiveMember(*group);
  Status outcome = occupied.status();
  if (outcome.ok()) outcome = *occupied ? Error{EPERM} : host.Tcsetpgrp(call.tty(), own);
  // If the anchor cannot go back, the next joiner replaces the group.
  if (anchored && !outcome.ok()) host.Setpgid(LeaderOf(*group), *group).IgnoreError();
  return outcome;
}

// The first process of a PID namespace may lead a group but never join one: its exit waits until
// every other id in the namespace is free, and its own group's would never be.
Status BringTerminalToInit(Call& call) {
  const Status leading = call.MoveCallerTo(GroupLedBy(kInit));
  return leading.ok() ? BringTerminalToLeader(call) : leading;
}

Status EnterTerminalsGroup(Call& call) {
  const Result<Ownership> owner = call.FindOwnership();
  if (!owner.ok()) return owner;
  if (*owner != Ownership::kCallersSession) return ClaimTerminal(call);

  const Result<Pgid> group = call.host().Tcgetpgrp(call.tty());
  if (!group.ok()) return group;
  if (*group == call.group()) return {};
  if (*group == Pgid()) return Error{EPERM};  // It is outside the caller's PID namespace.
  if (call.self() == LeaderOf(call.session())) return BringTerminalToLeader(call);
  if (call.self() == kInit) return BringTerminalToInit(call);
  const Status joined = Join(call, *group);
  return joined.Is(EPERM) ? JoinVanishedGroup(call, *group) : joined;
}

}  // namespace

Status Settpgrp(Call& call) {
  const Status entered = EnterTerminalsGroup(call);
  if (!entered.ok()) return entered;
  // A joiner is mostly about to exec, and the next program has no use for them.
  call.ReleaseUnreferencedGroups();
  DismissIdleHelpers(call.host(), call.record());
  return {};
}

}  // namespace gno::core
