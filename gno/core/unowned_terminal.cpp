#include "gno/core/unowned_terminal.h"

#include "gno/core/anchor.h"
#include "posix/byte_lock.h"
#include "posix/fd.h"
#include "posix/fixed_text.h"
#include "posix/terminal.h"

namespace gno::core {

using posix::Error;
using posix::Fd;
using posix::Status;

namespace {

// A terminal made ready for an attempt to own it.
class Candidate {
 public:
  explicit Candidate(Fd tty) : tty_(tty), turn_(tty, 0) {
    // The host gives a terminal only to a reader. If this fails, the attempt says EPERM.
    if (!IsMaster() && posix::AccessMode(tty).value_or(O_RDWR) == O_WRONLY) {
      const posix::FixedText<32> path("/proc/self/fd/", tty);
      reader_ = *posix::Open(path.c_str(), O_RDONLY | O_NONBLOCK);
    }
  }

  bool IsMaster() const { return posix::Tcgetpgrp(tty_).ok(); }
  Fd fd() const { return reader_.valid() ? reader_.get() : tty_; }

 private:
  Fd tty_;
  posix::UniqueFd reader_;
  // A trial owns the terminal for a moment, and would make another's at that moment fail.
  posix::ByteLock turn_;
};

// Runs in a helper, whose session is expendable. Returns an errno number.
int TryToOwn(void* argument) {
  const Fd tty = *static_cast<const Fd*>(argument);
  Status outcome = posix::Setsid();
  if (outcome.ok()) outcome = posix::AcquireControllingTerminal(tty);
  // A leader that exited while it owned a real terminal would hang it up.
  if (outcome.ok()) outcome = posix::ReleaseControllingTerminal(tty);
  return outcome.error().number;
}

// The only way to learn whether a slave has an owner is to try for it.
Status Confirm(Host& host, const Candidate& terminal) {
  if (terminal.IsMaster()) return posix::Tcgetsid(terminal.fd()).ok() ? Error{EPERM} : Status();
  Fd fd = terminal.fd();
  const posix::Result<posix::ChildEvent> trial = host.RunHelper(TryToOwn, &fd);
  if (!trial.ok()) return trial;
  host.ReapHelper(trial->pid);
  return Error{trial->kind == posix::ChildEvent::Kind::kExited ? trial->value : EAGAIN};
}

// setsid names the new group after the caller, so a leader must first leave that name free.
Status SetsidAsGroupLeader(Host& host) {
  const posix::Pid self = posix::Getpid();
  const posix::Result<posix::Pgid> stepping_stone = CreateAnchor(host);
  if (!stepping_stone.ok()) return stepping_stone;
  Status outcome = host.Setpgid(self, *stepping_stone);
  if (outcome.ok()) outcome = host.Setsid();
  // A process can always join the group that bears its own pid.
  if (!outcome.ok()) host.Setpgid(self, GroupLedBy(self)).IgnoreError();
  ReleaseAnchor(host, *stepping_stone);
  return outcome;
}

}  // namespace

Status ConfirmUnowned(Call& call) { return Confirm(call.host(), Candidate(call.tty())); }

Status ClaimTerminal(Call& call) {
  Host& host = call.host();
  const Candidate terminal(call.tty());
  const posix::Pid self = posix::Getpid();
  if (LeaderOf(posix::Getsid()) != self) {
    // There is no way back from setsid, so make sure of the terminal first.
    if (const Status unowned = Confirm(host, terminal); !unowned.ok()) return unowned;
    const bool leads_group = posix::Getpgrp() == GroupLedBy(self);
    const Status started = leads_group ? SetsidAsGroupLeader(host) : host.Setsid();
    if (!started.ok()) return started;
  }
  return host.AcquireControllingTerminal(terminal.fd());
}

}  // namespace gno::core
