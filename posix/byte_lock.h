// Locks on one byte of a file or device. They die with their holder. Async-signal-safe.
#pragma once

#include <sys/types.h>

#include "posix/ids.h"
#include "posix/result.h"

namespace gno::posix {

// Each contender opens the file for itself.
class ByteLock {
 public:
  // Anyone who can open the file can hold the lock for ever, so this gives up with EAGAIN after
  // about a second. `fd` must be open for writing.
  ByteLock(Fd fd, off_t offset);
  ByteLock(const ByteLock&) = delete;
  ByteLock& operator=(const ByteLock&) = delete;
  ~ByteLock();

  Status status() const { return status_; }
  // For a holder that is about to close the only descriptor of the open file, which ends the lock.
  void LeaveToClose() { held_ = false; }

 private:
  Status Set(short type) const;

  Fd fd_;
  off_t offset_;
  Status status_;
  bool held_;
};

// A lock that only advertises its holder: others can learn the pid. It lasts until the process
// closes any descriptor of the file.
Status ClaimByte(Fd fd, off_t offset);
// ESRCH where no other process has claimed the byte.
Result<Pid> ClaimantOf(Fd fd, off_t offset);

}  // namespace gno::posix
