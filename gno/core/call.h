// The frame around every library call, and the steps that the calls share.
//
// Inside a Call no signal handler runs and no other thread of the process is in the library.
// With SIGTTOU blocked the host never stops the caller; the dialect decides that instead.
#pragma once

#include <optional>
#include <string_view>

#include "gno/core/group_table.h"
#include "gno/core/host.h"
#include "gno/core/locks.h"
#include "gno/core/process_record.h"
#include "posix/signals.h"

namespace gno::core {

enum class Ownership { kCallersSession, kOtherSession, kNoSession };

class Call {
 public:
  explicit Call(posix::Fd tty);

  posix::Fd tty() const { return tty_; }
  posix::Pid self() const { return self_; }
  posix::Pgid group() const { return group_; }
  // Known once FindOwnership has said kCallersSession.
  posix::Sid session() const { return session_; }
  Host& host() { return host_; }
  ProcessRecord& record() { return **record_; }

  // Every group outside the caller's PID namespace has the id zero, so that id proves nothing.
  bool IsCallersGroup(posix::Pgid group) const { return group != posix::Pgid() && group == group_; }
  posix::Status MoveCallerTo(posix::Pgid group);

  // Also checks that the descriptor is a terminal. Only kCallersSession is certain: the host tells
  // outsiders nothing about a slave, and a master's owner may be a trial. See unowned_terminal.h.
  posix::Result<Ownership> FindOwnership();

  // For a caller about to take the terminal from `holder`: waits out any joiner that is replacing
  // that group. The handover itself is one host call, so it is safe even where the lock fails.
  std::optional<SessionLock> LockIfMayVanish(posix::Pgid holder);

  // Lends the terminal to a new, empty group, named as the naming says.
  posix::Status LendTerminalToNewGroup();
  // Lends it to a group that exists, or takes it back.
  posix::Status LendTerminalTo(posix::Pgid group);
  // Gives the terminal a new group that an anchor holds. That is no loan.
  posix::Result<posix::Pgid> GiveTerminalAnchoredGroup();

  bool KeepsAnchorFor(posix::Pgid group);
  // The caller's anchor, if it has one, no longer stands for the terminal's reference.
  void DropTerminalReference(posix::Pgid group);
  bool LentTerminalTo(posix::Pgid group);

  // False in the kernel dialect, and for a caller that ignores or blocks SIGTTOU.
  bool CanBeStopped() const;
  // Sends SIGTTOU, and returns once the caller is in the foreground.
  posix::Status StopUntilForeground();

  // Releases the groups that the terminal has left. Every call ends with this, failed ones too.
  void ReleaseUnreferencedGroups();
  // The same, and then the trace.
  void Finish(std::string_view description, posix::Status outcome);

 private:
  GroupTable Anchored() { return GroupTable(record().anchored); }

  posix::ScopedSignalBlock blocked_{posix::SignalSet::All()};
  posix::Pid self_ = posix::Getpid();
  std::optional<HeldRecord> record_{std::in_place, self_};
  posix::Pgid group_ = posix::Getpgrp();
  posix::Sid session_;
  Host host_;
  posix::Fd tty_;
  bool is_controlling_terminal_ = false;
};

}  // namespace gno::core
