// A lock on one byte of a file or device. It belongs to the open file, so each contender opens
// its own, and it dies with its holder. Async-signal-safe.
#pragma once

#include <sys/types.h>

#include "posix/ids.h"
#include "posix/result.h"

namespace gno::posix {

class ByteLock {
 public:
  // Anyone who can open the file can hold the lock for ever, so this gives up with EAGAIN after
  // about a second. `fd` must be open for writing.
  ByteLock(Fd fd, off_t offset);
  ByteLock(const ByteLock&) = delete;
  ByteLock& operator=(const ByteLock&) = delete;
  ~ByteLock();

  Status status() const { return status_; }

 private:
  Status Set(short type) const;

  Fd fd_;
  off_t offset_;
  Status status_;
};

}  // namespace gno::posix
