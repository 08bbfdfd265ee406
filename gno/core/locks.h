// Locks between processes, with no file of the library's own: each is one byte of a device that
// every user can open.
#pragma once

#include <optional>

#include "posix/byte_lock.h"
#include "posix/fd.h"

namespace gno::core {

class DeviceLock {
 public:
  DeviceLock(const char* path, off_t byte);
  DeviceLock(const DeviceLock&) = delete;
  DeviceLock& operator=(const DeviceLock&) = delete;
  ~DeviceLock();

  // An error where the lock could be had on another try. It is no error that the device is
  // missing or that a stranger keeps the lock: going on without it is then the lesser harm.
  posix::Status status() const;

 private:
  posix::Result<posix::UniqueFd> device_;
  std::optional<posix::ByteLock> lock_;
};

// Lets one process of a session at a time deal with a terminal whose group has vanished.
//
// Without it, joiners that each replace the group end up in different ones, and a late one can
// take the terminal from a shell that has just taken it back.
struct SessionLock : DeviceLock {
  explicit SessionLock(posix::Sid session);
};

// Lets one process at a time try to own a terminal. A trial owns it for a moment, and would make
// another's fail.
struct TerminalLock : DeviceLock {
  explicit TerminalLock(posix::Fd tty);
};

}  // namespace gno::core
