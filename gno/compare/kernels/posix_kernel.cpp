#include "gno/compare/kernels/posix_kernel.h"

namespace gno::compare {

using posix::Error;
using posix::Pgid;

PosixKernel::PosixKernel(Cast cast) : Kernel(cast) {
  for (const ProcessId id : {kLogin, kFirstProcess}) {
    processes_[id].group = GroupNamedAfter(id);
    members_[id].controlling_terminal = kFirstTerminal;
  }
  owners_[kFirstTerminal] = kLogin;
  terminals_[kFirstTerminal].group = GroupOf(kFirstProcess);
}

Outcome PosixKernel::Call(const Step& step) {
  if (step.action == Action::kSetpgid) return Setpgid(step.actor, step.target, step.leader);
  if (step.action == Action::kTcgetpgrp) return Tcgetpgrp(step);
  if (step.action == Action::kTcsetpgrp) return Tcsetpgrp(step);
  if (step.action == Action::kSetsid) return Setsid(step.actor);
  if (step.action == Action::kTiocsctty) return Tiocsctty(step);
  Meet(Limit::kOtherModelsCall);
  return Error{ENOSYS};
}

Outcome PosixKernel::Setpgid(ProcessId caller, ProcessId target, ProcessId leader) {
  const ProcessId session = members_[caller].session;
  if (target != caller) {
    if (!IsChild(target, caller)) return Error{ESRCH};
    if (members_[target].session != session) return Error{EPERM};
    if (members_[target].has_executed) return Error{EACCES};
  }
  if (LeadsSession(target)) return Error{EPERM};
  const Pgid group = GroupNamedAfter(leader);
  if (leader != target && SessionOf(group) != session) return Error{EPERM};
  processes_[target].group = group;
  return Outcome::kOk;
}

Outcome PosixKernel::Tcgetpgrp(const Step& step) {
  if (const Outcome usable = CheckDescriptor(step); usable != Outcome::kOk) return usable;
  if (members_[step.actor].controlling_terminal != step.terminal) return Error{ENOTTY};
  return IsInBackground(step.actor, step.terminal) ? Outcome::kBackground : Outcome::kForeground;
}

Outcome PosixKernel::Tcsetpgrp(const Step& step) {
  Outcome allowed = CheckDescriptor(step);
  if (allowed == Outcome::kOk) allowed = Admit(step, SIGTTOU);
  if (allowed == Error{EIO}) return Error{ENOTTY};
  if (allowed != Outcome::kOk) return allowed;
  if (members_[step.actor].controlling_terminal != step.terminal) return Error{ENOTTY};

  const Pgid group = GroupNamedAfter(step.leader);
  std::optional<ProcessId> session = SessionOf(group);
  // POSIX says EPERM for an id that is not a group's. Linux takes a process that leads none yet,
  // and says ESRCH for an id that is not in use at all.
  if (!session && Exists(step.leader)) session = members_[step.leader].session;
  if (session == members_[step.actor].session) {
    terminals_[step.terminal].group = group;
    return Outcome::kOk;
  }
  for (const ProcessId id : cast_.processes()) {
    if (Exists(id) && members_[id].session == step.leader) return Error{EPERM};
  }
  return Error{session ? EPERM : ESRCH};
}

Outcome PosixKernel::Setsid(ProcessId caller) {
  if (SessionOf(GroupNamedAfter(caller))) return Error{EPERM};
  processes_[caller].group = GroupNamedAfter(caller);
  members_[caller].session = caller;
  members_[caller].controlling_terminal.reset();
  return Outcome::kOk;
}

Outcome PosixKernel::Tiocsctty(const Step& step) {
  if (const Outcome usable = CheckDescriptor(step); usable != Outcome::kOk) return usable;
  if (owners_[step.terminal] == step.actor) return Outcome::kOk;
  Membership& caller = members_[step.actor];
  if (!LeadsSession(step.actor) || caller.controlling_terminal || owners_[step.terminal]) {
    return Error{EPERM};
  }
  caller.controlling_terminal = step.terminal;
  caller.foreground_at_hangup = kNoGroup;
  owners_[step.terminal] = step.actor;
  terminals_[step.terminal].group = GroupOf(step.actor);
  return Outcome::kOk;
}

bool PosixKernel::IsInBackground(ProcessId id, TerminalId terminal) const {
  return members_[id].controlling_terminal == terminal && GroupOf(terminal) != GroupOf(id);
}

void PosixKernel::OnFork(ProcessId parent, ProcessId child) {
  members_[child].session = members_[parent].session;
  members_[child].controlling_terminal = members_[parent].controlling_terminal;
}

void PosixKernel::OnExec(ProcessId id) { members_[id].has_executed = true; }

void PosixKernel::OnExit(ProcessId id) {
  const Membership member = members_[id];
  if (LeadsSession(id) && member.controlling_terminal) {
    Meet(Limit::kLeaderExit);
    SignalGroup(GroupOf(*member.controlling_terminal), SIGHUP);
    Disown(*member.controlling_terminal);
  }
  if (member.foreground_at_hangup != kNoGroup) {
    Meet(Limit::kHangup);
    SignalGroup(member.foreground_at_hangup, SIGHUP);
    SignalGroup(member.foreground_at_hangup, SIGCONT);
  }

  for (const ProcessId child : cast_.processes()) {
    if (IsChild(child, id) && Supervises(id, child)) HangUpIfStranded(GroupOf(child));
  }
  const Process& process = processes_[id];
  if (!process.adopted && Supervises(process.parent, id)) HangUpIfStranded(process.group);
}

// Only the leader is told. The foreground group hears of it when the leader exits.
void PosixKernel::OnHangup(TerminalId id) {
  if (!owners_[id]) return;
  Meet(Limit::kHangup);
  const ProcessId leader = *owners_[id];
  members_[leader].foreground_at_hangup = GroupOf(id);
  Disown(id);
  Signal(leader, SIGHUP);
  Signal(leader, SIGCONT);
}

void PosixKernel::Disown(TerminalId terminal) {
  for (Membership& member : members_) {
    if (member.controlling_terminal == terminal) member.controlling_terminal.reset();
  }
  owners_[terminal].reset();
  terminals_[terminal].group = kNoGroup;
}

bool PosixKernel::Supervises(ProcessId parent, ProcessId child) const {
  return GroupOf(parent) != GroupOf(child) && members_[parent].session == members_[child].session;
}

bool PosixKernel::IsOrphaned(Pgid group) const {
  for (const ProcessId id : cast_.processes()) {
    const Process& member = processes_[id];
    if (!IsAlive(member.life) || member.group != group || member.adopted) continue;
    if (IsAlive(LifeOf(member.parent)) && Supervises(member.parent, id)) return false;
  }
  return true;
}

// A newly orphaned group with a stopped member would otherwise stay stopped for ever.
bool PosixKernel::HangUpIfStranded(Pgid group) {
  if (!IsOrphaned(group)) return false;
  for (const ProcessId id : cast_.processes()) {
    if (GroupOf(id) != group || LifeOf(id) != Life::kStopped) continue;
    Meet(Limit::kOrphanedGroup);
    HangUp(group);
    return true;
  }
  return false;
}

void PosixKernel::HangUp(Pgid stranded) {
  SignalGroup(stranded, SIGHUP);
  SignalGroup(stranded, SIGCONT);
}

bool PosixKernel::Exists(ProcessId id) const {
  return IsAlive(LifeOf(id)) || LifeOf(id) == Life::kZombie;
}

std::optional<ProcessId> PosixKernel::SessionOf(Pgid group) const {
  for (const ProcessId id : cast_.processes()) {
    if (Exists(id) && GroupOf(id) == group) return members_[id].session;
  }
  return std::nullopt;
}

Snapshot PosixKernel::Look() const {
  Snapshot snapshot = Kernel::Look();
  snapshot.CountGroups();
  Sessions& sessions = snapshot.sessions.emplace();
  for (const ProcessId id : cast_.processes()) {
    if (!IsAlive(LifeOf(id))) continue;
    sessions.leaders[id] = members_[id].session;
    sessions.orphaned[id] = IsOrphaned(GroupOf(id));
  }
  sessions.owners = owners_;
  return snapshot;
}

void PosixKernel::AddTo(Fingerprint& fingerprint) const {
  Kernel::AddTo(fingerprint);
  for (const ProcessId id : cast_.processes()) {
    const Membership& member = members_[id];
    fingerprint.Add(member.session, member.controlling_terminal.value_or(TerminalId{UINT8_MAX}),
                    member.has_executed, member.foreground_at_hangup.value());
  }
  for (const TerminalId id : cast_.terminals()) {
    fingerprint.Add(owners_[id].value_or(ProcessId{UINT8_MAX}));
  }
}

std::unique_ptr<Kernel> PosixKernel::Clone() const { return std::make_unique<PosixKernel>(*this); }

}  // namespace gno::compare
