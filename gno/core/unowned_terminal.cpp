#include "gno/core/unowned_terminal.h"

#include "gno/core/anchor.h"
#include "gno/core/locks.h"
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
  explicit Candidate(Fd tty) : tty_(tty), turn_(tty), status_(Prepare()) {}

  Status status() const { return status_; }
  bool is_master() const { return is_master_; }
  Fd fd() const { return reader_.valid() ? reader_.get() : tty_; }

 private:
  Status Prepare() {
    // Of terminals that are not the caller's own, only a master answers this.
    const Status asked = posix::Tcgetpgrp(tty_);
    is_master_ = asked.ok();
    if (!asked.Is(ENOTTY)) return asked;
    const posix::Result<int> mode = posix::AccessMode(tty_);
    if (!mode.ok() || *mode != O_WRONLY) return mode;
    // The host gives a terminal only to a reader. Where there can be none, the attempt says EPERM.
    auto reader =
        posix::Open(posix::FixedText<32>("/proc/self/fd/", tty_).c_str(), O_RDONLY | O_NONBLOCK);
    reader_ = std::move(*reader);
    return reader.Is(ENOENT) || reader.Is(EACCES) ? Status() : reader.status();
  }

  Fd tty_;
  TerminalLock turn_;  // Its failure risks only a needless EPERM.
  bool is_master_ = false;
  posix::UniqueFd reader_;
  Status status_;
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

Status Confirm(Host& host, const Candidate& terminal) {
  if (!terminal.status().ok()) return terminal.status();
  if (terminal.is_master()) {
    const Status owned = posix::Tcgetsid(terminal.fd());
    if (owned.ok()) return Error{EPERM};
    return owned.Is(ENOTTY) ? Status() : owned;
  }
  // The only way to learn whether a slave has an owner is to try for it.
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
  if (!terminal.status().ok()) return terminal.status();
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
