#include "gno/compare/races/renaming.h"

namespace gno::compare {
namespace {

ProcessId Namesake(posix::Pgid group, const Launch& launch) {
  for (const ProcessId id : launch.cast().processes()) {
    if (GroupNamedAfter(id) == group) return id;
  }
  return kLogin;
}

// A zombie keeps its group in being.
bool HasMemberBut(ProcessId other, posix::Pgid group, const Launch& launch, const Kernel& kernel) {
  for (const ProcessId id : launch.shell_and_stages()) {
    const bool exists = IsAlive(kernel.LifeOf(id)) || kernel.LifeOf(id) == Life::kZombie;
    if (id != other && exists && kernel.GroupOf(id) == group) return true;
  }
  return false;
}

}  // namespace

// The lock dies with its holder.
bool Renaming::IsHeldUp(ProcessId caller, const Kernel& kernel) const {
  const bool locks = phases_[caller] == Phase::kLock || phases_[caller] == Phase::kHandOverLocked;
  return locks && lock_holder_ != kLogin && IsAlive(kernel.LifeOf(lock_holder_));
}

std::optional<Step> Renaming::NextStep(const Step& call, const Launch& launch,
                                       const Kernel& kernel) const {
  const ProcessId self = call.actor;
  const auto join = [self](ProcessId leader) {
    return Step{.action = Action::kSetpgid, .actor = self, .target = self, .leader = leader};
  };
  const auto hand_to = [self](ProcessId leader) {
    return Step{.action = Action::kTcsetpgrp, .actor = self, .leader = leader};
  };
  switch (phases_[self]) {
    case Phase::kJoin:
    case Phase::kJoinLocked:
      return join(leaders_seen_[self]);
    case Phase::kLead:
      return join(self);
    case Phase::kBringTerminal:
      return hand_to(self);
    case Phase::kHandOver:
    case Phase::kHandOverLocked:
      if (call.action == Action::kTcnewpgrp) return hand_to(launch.parked());
      if (kernel.LifeOf(call.target) == Life::kReaped) return std::nullopt;  // ESRCH.
      return hand_to(Namesake(kernel.GroupOf(call.target), launch));
    default:
      return std::nullopt;
  }
}

Renaming::Phase Renaming::PhaseAfter(const Step& call, Outcome outcome,
                                     const Kernel& kernel) const {
  const posix::Pgid holder = kernel.GroupOf(kFirstTerminal);
  switch (phases_[call.actor]) {
    case Phase::kLook:
      if (call.action == Action::kSettpgrp) {
        return holder == kernel.GroupOf(call.actor) ? Phase::kLook : Phase::kJoin;
      }
      return holder == kernel.GroupOf(call.actor) ? Phase::kHandOver : Phase::kHandOverLocked;
    case Phase::kJoin:
      return outcome.kind == Outcome::kFailed ? Phase::kLock : Phase::kLook;
    case Phase::kLock:
      return Phase::kJoinLocked;
    case Phase::kJoinLocked:
      return outcome.kind == Outcome::kFailed ? Phase::kLead : Phase::kLook;
    case Phase::kLead:
      return Phase::kBringTerminal;
    default:
      return Phase::kLook;
  }
}

bool Renaming::Advance(const Step& call, Outcome outcome, const Launch& launch,
                       const Kernel& kernel) {
  const ProcessId self = call.actor;
  const Phase phase = phases_[self] = PhaseAfter(call, outcome, kernel);
  const bool has_looked = phase == Phase::kJoin || phase == Phase::kJoinLocked;
  leaders_seen_[self] = has_looked ? Namesake(kernel.GroupOf(kFirstTerminal), launch) : kLogin;
  if (phase == Phase::kJoinLocked) lock_holder_ = self;
  if (phase == Phase::kLook && lock_holder_ == self) lock_holder_ = kLogin;
  return phase == Phase::kLook;
}

const char* Renaming::Objection(const Step& call, const Launch& launch,
                                const Kernel& kernel) const {
  const std::optional<Step> step = NextStep(call, launch, kernel);
  if (!step) return nullptr;
  if (phases_[call.actor] == Phase::kLead &&
      HasMemberBut(call.actor, GroupNamedAfter(call.actor), launch, kernel)) {
    return "under 'naming leader', the search cannot follow a process that leads two groups";
  }
  if (step->action == Action::kTcsetpgrp && kernel.Clone()->Perform(*step) == Outcome::kStopped) {
    return "under 'naming leader', ignore or block TTOU before this call, as libgno does in it";
  }
  return nullptr;
}

// Who holds the lock follows from the phases.
void Renaming::AddTo(Fingerprint& fingerprint, const Launch& launch, const Kernel& kernel) const {
  for (const ProcessId id : launch.shell_and_stages()) {
    if (IsAlive(kernel.LifeOf(id))) fingerprint.Add(phases_[id], leaders_seen_[id]);
  }
}

}  // namespace gno::compare
