// What docs/mapping.md promises of the three calls, in terms of POSIX's sessions and groups.
#include "gno/compare/agreement/host_kernel.h"

namespace gno::compare {

using posix::Error;
using posix::Pgid;

Outcome HostKernel::Tcnewpgrp(const Step& step) {
  if (!IsOwnTerminal(step)) {
    if (owners_[step.terminal]) return Refuse(Limit::kOtherSessionTerminal);
    Meet(Limit::kDeferredGroup);
    terminals_[step.terminal].group = FreshId();
    return Outcome::kOk;
  }
  if (const Outcome resumed = AwaitForeground(step); resumed != Outcome::kOk) return resumed;
  const Pgid group = FreshId();
  Lend(step, group);
  if (naming_ == Naming::kStable) records_[step.actor].anchored = group;
  records_[step.actor].follows_renaming = naming_ == Naming::kLeader;
  return Outcome::kOk;
}

Outcome HostKernel::Settpgrp(const Step& step) {
  if (!IsOwnTerminal(step)) return ClaimTerminal(step);
  const Pgid group = GroupOf(step.terminal);
  if (group == GroupOf(step.actor)) return Outcome::kOk;
  if (LeadsSession(step.actor)) return BringTerminalToLeader(step);

  const Pgid namesake = GroupNamedAfter(step.actor);
  if (!SessionOf(group) && !IsAnchored(group) && group != namesake) {
    const bool leads = naming_ == Naming::kLeader && !HasLivingMember(namesake, step.actor);
    RenameEmptyGroup(step.terminal, leads ? namesake : FreshId());
  }
  processes_[step.actor].group = GroupOf(step.terminal);
  records_[step.actor].anchored = kNoGroup;
  return Outcome::kOk;
}

Outcome HostKernel::BringTerminalToLeader(const Step& step) {
  if (HasLivingMember(GroupOf(step.terminal), step.actor)) return Refuse(Limit::kSessionLeader);
  // The terminal comes to the rest of the leader's group too.
  if (HasLivingMember(GroupOf(step.actor), step.actor)) Meet(Limit::kSessionLeader);
  ReplaceEmptyGroup(step.terminal, GroupOf(step.actor));
  return Outcome::kOk;
}

Outcome HostKernel::ClaimTerminal(const Step& step) {
  if (owners_[step.terminal]) return Refuse(Limit::kOtherSessionTerminal);
  const std::optional<TerminalId> old = members_[step.actor].controlling_terminal;
  if (LeadsSession(step.actor)) {
    if (old) return Refuse(Limit::kSessionLeader);
    if (HasLivingMember(GroupOf(step.actor), step.actor)) Meet(Limit::kSessionLeader);
  } else {
    if (NamesSharedGroup(step.actor)) return Refuse(Limit::kGroupLeader);
    // The caller's pid is about to name its new group, so its old terminal must give that up.
    if (old && GroupOf(*old) == GroupNamedAfter(step.actor)) RenameEmptyGroup(*old, FreshId());
    processes_[step.actor].group = kNoGroup;
    Setsid(step.actor);
  }
  if (GroupOf(step.terminal) == kNoGroup) Meet(Limit::kGroupZero);
  return Tiocsctty(step);
}

Outcome HostKernel::Tctpgrp(const Step& step) {
  const bool related = step.target == step.actor || IsDescendant(step.target, step.actor);
  if (!PosixKernel::Exists(step.target) || (rules_ != Rules::kKernel && !related)) {
    return Error{ESRCH};
  }
  if (LifeOf(step.target) == Life::kZombie) Meet(Limit::kZombiePid);
  if (!owners_[step.terminal]) return Refuse(Limit::kUnownedTerminal);
  if (!IsOwnTerminal(step)) return Refuse(Limit::kOtherSessionTerminal);
  if (!MayTakeBack(step)) {
    if (const Outcome resumed = AwaitForeground(step); resumed != Outcome::kOk) return resumed;
  }
  if (members_[step.target].session != members_[step.actor].session) {
    return Refuse(Limit::kOtherSessionProcess);
  }
  Lend(step, GroupOf(step.target));
  return Outcome::kOk;
}

Outcome HostKernel::Refuse(Limit limit) {
  Meet(limit);
  return Error{EPERM};
}

Outcome HostKernel::AwaitForeground(const Step& step) {
  return rules_ == Rules::kKernel ? Outcome::kOk : Admit(step, SIGTTOU);
}

// libgno knows a loan by the group's id.
bool HostKernel::MayTakeBack(const Step& step) {
  const Pgid holder = GroupOf(step.terminal);
  if (holder == GroupOf(step.actor) || OnlyDescendantsAreIn(holder, step.actor)) return true;
  if (rules_ == Rules::kManual && replacements_.contains(holder)) Meet(Limit::kReplacedGroup);
  return records_[step.actor].borrower == holder;
}

void HostKernel::Lend(const Step& step, Pgid group) {
  terminals_[step.terminal].group = group;
  records_[step.actor].borrower = group == GroupOf(step.actor) ? kNoGroup : group;
  records_[step.actor].follows_renaming = false;
}

Pgid HostKernel::BorrowerOf(ProcessId id, TerminalId terminal) const {
  const Pgid borrower = records_[id].borrower;
  const bool there = members_[id].controlling_terminal == terminal;
  return there && (borrower == GroupOf(terminal) || SessionOf(borrower) == members_[id].session)
             ? borrower
             : kNoGroup;
}

// To the model it is still the same group.
void HostKernel::ReplaceEmptyGroup(TerminalId terminal, Pgid id) {
  terminals_[terminal].group = id;
  replacements_.insert(id);
}

void HostKernel::RenameEmptyGroup(TerminalId terminal, Pgid id) {
  for (Record& record : records_) {
    if (record.follows_renaming && record.borrower == GroupOf(terminal)) record.borrower = id;
  }
  ReplaceEmptyGroup(terminal, id);
}

void HostKernel::ReleaseUnreferencedAnchor(ProcessId id) {
  const std::optional<TerminalId> terminal = members_[id].controlling_terminal;
  if (!terminal || GroupOf(*terminal) != records_[id].anchored) records_[id].anchored = kNoGroup;
}

bool HostKernel::IsOwnTerminal(const Step& step) const {
  return members_[step.actor].controlling_terminal == step.terminal;
}

bool HostKernel::IsAnchored(Pgid group) const {
  for (const ProcessId id : cast_.processes()) {
    if (records_[id].anchored == group) return true;
  }
  return false;
}

bool HostKernel::HasLivingMember(Pgid group, ProcessId besides) const {
  for (const ProcessId id : cast_.processes()) {
    if (id != besides && IsAlive(LifeOf(id)) && GroupOf(id) == group) return true;
  }
  return false;
}

// Whether another process, be it a zombie, is in the group that bears this one's pid.
bool HostKernel::NamesSharedGroup(ProcessId id) const {
  for (const ProcessId other : cast_.processes()) {
    if (other != id && Exists(other) && GroupOf(other) == GroupNamedAfter(id)) return true;
  }
  return false;
}

Pgid HostKernel::FreshId() { return Pgid(kFirstNamelessGroup.value() + nameless_groups_++); }

}  // namespace gno::compare
