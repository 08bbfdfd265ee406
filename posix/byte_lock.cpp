#include "posix/byte_lock.h"

#include "posix/fd.h"
#include "posix/linux/syscall.h"
#include "posix/process.h"

namespace gno::posix {

ByteLock::ByteLock(Fd fd, off_t offset) : fd_(fd), offset_(offset) {
  constexpr int kMostPauses = 1000;
  status_ = Set(F_WRLCK);
  for (int pauses = 0; status_.Is(EAGAIN) && pauses < kMostPauses; ++pauses) {
    Pause();
    status_ = Set(F_WRLCK);
  }
}

ByteLock::~ByteLock() {
  // If this fails, the lock goes when the file is next closed.
  if (status_.ok()) Set(F_UNLCK).IgnoreError();
}

Status ByteLock::Set(short type) const {
  struct flock byte {};
  byte.l_type = type;
  byte.l_whence = SEEK_SET;
  byte.l_start = offset_;
  byte.l_len = 1;
  return RestartingSyscall(SYS_fcntl, fd_, F_OFD_SETLK, &byte);
}

}  // namespace gno::posix
