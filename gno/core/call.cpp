#include "gno/core/call.h"

#include "gno/core/anchor.h"
#include "gno/core/provisional.h"
#include "gno/core/settings.h"
#include "posix/terminal.h"

namespace gno::core {

using posix::Pgid;
using posix::Result;
using posix::Status;

namespace {

// Only the manual dialect asks who borrowed the terminal.
bool LoansMatter() { return CurrentDialect() == Dialect::kManual; }

}  // namespace

Call::Call(posix::Fd tty) : tty_(tty) {
  // Left behind, it would keep the caller's old group in being.
  if (record().placeholders_group != group_) ReleasePlaceholder(host_, record());
}

Status Call::MoveCallerTo(Pgid group) {
  const Status moved = host_.Setpgid(self_, group);
  if (moved.ok()) group_ = group;
  return moved;
}

Result<Ownership> Call::FindOwnership() {
  const Result<posix::Sid> session = posix::Tcgetsid(tty_);
  if (session.ok()) {
    session_ = posix::Getsid();
    is_controlling_terminal_ = *session == session_;
    return is_controlling_terminal_ ? Ownership::kCallersSession : Ownership::kOtherSession;
  }
  if (const Status terminal = posix::CheckTerminal(tty_); !terminal.ok()) return terminal.error();
  if (!session.Is(ENOTTY)) return session.error();
  return Ownership::kNoSession;
}

std::optional<SessionLock> Call::LockIfMayVanish(Pgid holder) {
  if (IsCallersGroup(holder) || KeepsAnchorFor(holder)) return std::nullopt;
  return std::optional<SessionLock>(std::in_place, session_);
}

Status Call::LendTerminalToNewGroup() {
  const bool provisional = CurrentNaming() == Naming::kLeader;
  const Result<Pgid> group = provisional
                                 ? GiveProvisionalGroup(host_, record(), tty_, LoansMatter())
                                 : GiveTerminalAnchoredGroup();
  if (group.ok()) record().loan = LoansMatter() ? Loan{*group, provisional} : Loan{};
  return group;
}

Status Call::LendTerminalTo(Pgid group) {
  const Status given = host_.Tcsetpgrp(tty_, group);
  if (given.ok()) record().loan = LoansMatter() && group != group_ ? Loan{group} : Loan{};
  return given;
}

Result<Pgid> Call::GiveTerminalAnchoredGroup() {
  ReleaseUnreferencedGroups();
  ReleasePlaceholder(host_, record());
  const Result<Pgid> group = CreateAnchor(host_, record().keeper);
  if (!group.ok()) return group;
  if (!Anchored().Add(*group, Holder::kTerminal)) {
    ReleaseAnchor(host_, record().keeper, *group);
    return posix::Error{EAGAIN};
  }
  if (const Status given = host_.Tcsetpgrp(tty_, *group); !given.ok()) {
    DropTerminalReference(*group);
    return given.error();
  }
  return group;
}

bool Call::KeepsAnchorFor(Pgid group) { return Anchored().Find(group) != nullptr; }

// The table counts only the terminal. Members need no anchor: they keep their group themselves.
void Call::DropTerminalReference(Pgid group) {
  if (Anchored().Drop(group, Holder::kTerminal) == GroupTable::Dropped::kFreed) {
    ReleaseAnchor(host_, record().keeper, group);
  }
}

bool Call::LentTerminalTo(Pgid group) {
  if (group == Pgid()) return false;
  if (group == record().loan.borrower || group == LatestName(record())) return true;
  if (!record().loan.provisional) return false;
  // A joiner may have renamed the group, and be about to say so.
  const SessionLock lock(session_);
  return group == LatestName(record());
}

bool Call::CanBeStopped() const {
  return CurrentDialect() == Dialect::kManual && !blocked_.previous().Contains(SIGTTOU) &&
         !posix::IsIgnored(SIGTTOU);
}

Status Call::StopUntilForeground() {
  // Handlers may run meanwhile, and may call the library or jump away, so hold nothing.
  record_.reset();
  posix::SetSignalMask(blocked_.previous());
  const Status outcome = host_.AwaitForeground(tty_);
  posix::BlockSignals(posix::SignalSet::All());
  record_.emplace(self_);
  group_ = posix::Getpgrp();
  return outcome;
}

void Call::ReleaseUnreferencedGroups() {
  if (Anchored().rows().empty()) return;
  const Result<Pgid> current =
      is_controlling_terminal_ ? posix::Tcgetpgrp(tty_) : posix::ControllingTerminalsGroup();
  if (!current.ok()) return;  // The next call tries again.
  for (size_t index = Anchored().rows().size(); index-- > 0;) {
    const Pgid group(Anchored().rows()[index].pgid);
    if (group != *current) DropTerminalReference(group);
  }
}

void Call::Finish(std::string_view description, Status outcome) {
  ReleaseUnreferencedGroups();
  record_.reset();  // A slow stderr must not hold up other threads.
  host_.Report(description, outcome);
}

}  // namespace gno::core
