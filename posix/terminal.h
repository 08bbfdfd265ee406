// Terminals: who holds one, and its modes.
#pragma once

#include <termios.h>

#include "posix/fd.h"
#include "posix/ids.h"
#include "posix/result.h"

namespace gno::posix {

// Fails with EBADF, with ENOTTY, or with EIO for a terminal that has hung up.
Status CheckTerminal(Fd fd);

// These answer on the caller's controlling terminal and on any pty master; elsewhere, ENOTTY.
Result<Pgid> Tcgetpgrp(Fd tty);
Result<Sid> Tcgetsid(Fd tty);
// Through /dev/tty. Group zero where the caller has lost its terminal.
Result<Pgid> ControllingTerminalsGroup();

// A group that has vanished gives ESRCH, EPERM or EINVAL, depending on the host.
Status Tcsetpgrp(Fd tty, Pgid group);

// The same for every descriptor of one terminal, its master's too. ENOSYS where the host has none.
Result<int> DeviceNumber(Fd tty);

// Opens the terminal afresh, so that the two descriptors share no flags.
Result<UniqueFd> ReopenTerminal(Fd tty, int flags);

// Applies the host's rule for a background caller that would change the terminal, and changes
// nothing: SIGTTOU unless it is ignored or blocked. EIO for an orphaned group, and EINTR after a
// handler that does not restart calls.
Status AwaitForeground(Fd tty);

// For a session leader. Releasing sends SIGHUP and SIGCONT to the terminal's group.
Status AcquireControllingTerminal(Fd tty);
Status ReleaseControllingTerminal(Fd tty);

// These two set errno, so they are not for a child that shares its parent's memory.
Result<termios> Tcgetattr(Fd tty);
// Takes effect at once and keeps queued input.
Status Tcsetattr(Fd tty, const termios& modes);

}  // namespace gno::posix
