#include "gno/core/unowned_terminal.h"

#include "gno/core/anchor.h"
#include "gno/core/locks.h"
#include "gno/core/provisional.h"
#include "posix/fd.h"
#include "posix/process_list.h"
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
    auto reader = posix::ReopenTerminal(tty_, O_RDONLY | O_NONBLOCK);
    reader_ = std::move(*reader);
    return reader.Is(ENOENT) || reader.Is(EACCES) ? Status() : reader.status();
  }

  Fd tty_;
  TerminalLock turn_;  // Its failure risks only a needless EPERM.
  bool is_master_ = false;
  posix::UniqueFd reader_;
  Status status_;
};

// Runs in a child, whose session is expendable. Returns an errno number.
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
  Fd fd = terminal.fd();
  if (const posix::Result<bool> used = posix::IsAnyonesTerminal(fd); !used.Is(ENOSYS)) {
    return used.value_or(false) ? Error{EPERM} : used.status();
  }
  // The only other way to learn whether a slave has an owner is to try for it.
  posix::Result<posix::ChildEvent> trial = host.RunHelper(TryToOwn, &fd);
  if (trial.ok()) host.ReapHelper(trial->pid);
  if (trial.Is(ENOSYS)) trial = host.RunInFork(TryToOwn, &fd);
  if (!trial.ok()) return trial;
  return Error{trial->kind == posix::ChildEvent::Kind::kExited ? trial->value : EAGAIN};
}

// setsid names the new group after the caller, so that name must first be free. The caller may be
// in such a group. Its old terminal may hold one, and would go on sending it keys.
Status StartSession(Call& call) {
  Host& host = call.host();
  Keeper& keeper = call.record().keeper;
  const posix::Pid self = call.self();
  ReleasePlaceholder(host, call.record());  // It may be in such a group too.
  const posix::Pgid name = GroupLedBy(self);
  const posix::Result<posix::UniqueFd> old = posix::Open("/dev/tty", O_RDONLY | O_NONBLOCK);
  if (old.Is(EMFILE) || old.Is(ENFILE) || old.Is(ENOMEM)) return old.status();
  const bool leads_group = posix::Getpgrp() == name;
  const bool holds_terminal = old.ok() && posix::Tcgetpgrp(old->get()).value_or({}) == name;
  if (!leads_group && !holds_terminal) return host.Setsid();

  const posix::Result<posix::Pgid> stepping_stone = CreateAnchor(host, keeper);
  if (!stepping_stone.ok()) return stepping_stone;
  Status outcome = leads_group ? host.Setpgid(self, *stepping_stone) : Status();
  // Where others are left in the group, setsid will fail, and they keep their terminal meanwhile.
  const bool moves_terminal = outcome.ok() && holds_terminal && !posix::GroupExists(name);
  if (moves_terminal) outcome = host.Tcsetpgrp(old->get(), *stepping_stone);
  if (outcome.ok() && moves_terminal) AnnounceRenaming(call.record(), name, *stepping_stone);
  if (outcome.ok()) outcome = host.Setsid();
  // A process can always join the group that bears its own pid, and give that group the terminal.
  if (!outcome.ok() && leads_group) host.Setpgid(self, name).IgnoreError();
  if (!outcome.ok() && moves_terminal) host.Tcsetpgrp(old->get(), name).IgnoreError();
  ReleaseAnchor(host, keeper, *stepping_stone);
  return outcome;
}

}  // namespace

Status ConfirmUnowned(Call& call) { return Confirm(call.host(), Candidate(call.tty())); }

Status ClaimTerminal(Call& call) {
  Host& host = call.host();
  const Candidate terminal(call.tty());
  if (!terminal.status().ok()) return terminal.status();
  if (LeaderOf(posix::Getsid()) != call.self()) {
    // There is no way back from setsid, so make sure of the terminal first.
    if (const Status unowned = Confirm(host, terminal); !unowned.ok()) return unowned;
    if (const Status started = StartSession(call); !started.ok()) return started;
  }
  return host.AcquireControllingTerminal(terminal.fd());
}

}  // namespace gno::core
