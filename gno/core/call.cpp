#include "gno/core/call.h"

#include "gno/core/anchor.h"
#include "gno/core/settings.h"
#include "posix/fd.h"
#include "posix/terminal.h"

namespace gno::core {

using posix::Pgid;
using posix::Result;
using posix::Status;

bool IsCallersGroup(Pgid group) { return group != Pgid() && group == posix::Getpgrp(); }

Call::Call(posix::Fd tty) : tty_(tty) {}

Result<Ownership> Call::FindOwnership() {
  const Result<posix::Sid> session = posix::Tcgetsid(tty_);
  if (session.ok()) {
    is_controlling_terminal_ = *session == posix::Getsid();
    return is_controlling_terminal_ ? Ownership::kCallersSession : Ownership::kOtherSession;
  }
  if (const Status terminal = posix::CheckTerminal(tty_); !terminal.ok()) return terminal.error();
  if (!session.Is(ENOTTY)) return session.error();
  return Ownership::kNoSession;
}

Result<Pgid> Call::GiveTerminalNewGroup() {
  ReleaseUnreferencedGroups();
  const Result<Pgid> group = CreateAnchor(host_);
  if (!group.ok()) return group;
  if (!Anchored().Add(*group, Holder::kTerminal)) {
    ReleaseAnchor(host_, *group);
    return posix::Error{EAGAIN};
  }
  if (const Status given = GiveTerminal(*group); !given.ok()) {
    DropTerminalReference(*group);
    return given.error();
  }
  return group;
}

Status Call::GiveTerminal(Pgid group) {
  const Status given = host_.Tcsetpgrp(tty_, group);
  if (given.ok()) {
    // Only the manual dialect asks who borrowed the terminal.
    const bool lent = CurrentDialect() == Dialect::kManual && group != posix::Getpgrp();
    (*record_)->borrower = lent ? group : Pgid();
  }
  return given;
}

bool Call::KeepsAnchorFor(Pgid group) { return Anchored().Find(group) != nullptr; }

// The table counts only the terminal. Members need no anchor: they keep their group themselves.
void Call::DropTerminalReference(Pgid group) {
  if (Anchored().Drop(group, Holder::kTerminal) == GroupTable::Dropped::kFreed) {
    ReleaseAnchor(host_, group);
  }
}

bool Call::LentTerminalTo(Pgid group) const {
  return group != Pgid() && group == (*record_)->borrower;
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
  record_.emplace();
  return outcome;
}

void Call::ReleaseUnreferencedGroups() {
  if (Anchored().rows().empty()) return;
  const Result<Pgid> current = ControllingTerminalsGroup();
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

// Group zero where the caller has lost its terminal.
Result<Pgid> Call::ControllingTerminalsGroup() const {
  if (is_controlling_terminal_) return posix::Tcgetpgrp(tty_);
  const Result<posix::UniqueFd> terminal = posix::Open("/dev/tty", O_RDONLY | O_NONBLOCK);
  if (terminal.Is(ENXIO)) return Pgid();
  if (!terminal.ok()) return terminal.error();
  return posix::Tcgetpgrp(terminal->get());
}

}  // namespace gno::core
