#include "gno/core/locks.h"

#include "posix/process.h"
#include "posix/terminal.h"

namespace gno::core {

DeviceLock::DeviceLock(const char* path, off_t byte)
    : device_(posix::Open(path, O_RDWR | O_NONBLOCK)) {
  if (device_.ok()) lock_.emplace(device_->get(), byte);
}

DeviceLock::~DeviceLock() {
  // Another thread may have forked, and its child would keep the file open.
  if (lock_ && posix::IsOnlyThread()) lock_->LeaveToClose();
}

posix::Status DeviceLock::status() const {
  const posix::Status outcome = lock_ ? lock_->status() : device_.status();
  const bool short_of_resources =
      outcome.Is(EMFILE) || outcome.Is(ENFILE) || outcome.Is(ENOMEM) || outcome.Is(ENOLCK);
  return short_of_resources ? outcome : posix::Status();
}

// /dev/tty is one file for all sessions, whichever name they opened their terminal by.
SessionLock::SessionLock(posix::Sid session) : DeviceLock("/dev/tty", session.value()) {}

// Not on the terminal itself: a master and its slave are different files, a read-only descriptor
// cannot exclude others, and the program may have locks of its own there.
TerminalLock::TerminalLock(posix::Fd tty)
    : DeviceLock("/dev/null", posix::DeviceNumber(tty).value_or(0)) {}

}  // namespace gno::core
