#include "posix/byte_lock.h"

#include "posix/host_calls.h"
#include "posix/process.h"

namespace gno::posix {
namespace {

struct flock OneByte(off_t offset, short type) {
  struct flock byte {};
  byte.l_type = type;
  byte.l_whence = SEEK_SET;
  byte.l_start = offset;
  byte.l_len = 1;
  return byte;
}

Status Request(Fd fd, int command, struct flock& byte) {
  const Status outcome = host::Restarting([&] { return host::Fcntl(fd, command, byte); });
  return outcome.Is(EACCES) ? Error{EAGAIN} : outcome;  // POSIX allows either.
}

}  // namespace

ByteLock::ByteLock(Fd fd, off_t offset) : fd_(fd), offset_(offset) {
  constexpr int kMostPauses = 1000;
  status_ = Set(F_WRLCK);
  for (int pauses = 0; status_.Is(EAGAIN) && pauses < kMostPauses; ++pauses) {
    Pause();
    status_ = Set(F_WRLCK);
  }
  held_ = status_.ok();
}

ByteLock::~ByteLock() {
  // If this fails, the lock goes when the file is next closed.
  if (held_) Set(F_UNLCK).IgnoreError();
}

Status ByteLock::Set(short type) const {
  struct flock byte = OneByte(offset_, type);
#ifdef F_OFD_SETLK
  // This kind belongs to the open file, so another thread's close cannot end it.
  if (const Status set = Request(fd_, F_OFD_SETLK, byte); !set.Is(EINVAL)) return set;
#endif
  return Request(fd_, F_SETLK, byte);
}

Status ClaimByte(Fd fd, off_t offset) {
  struct flock byte = OneByte(offset, F_WRLCK);
  return Request(fd, F_SETLK, byte);
}

Result<Pid> ClaimantOf(Fd fd, off_t offset) {
  struct flock byte = OneByte(offset, F_WRLCK);
  if (const Status asked = Request(fd, F_GETLK, byte); !asked.ok()) return asked.error();
  if (byte.l_type == F_UNLCK || byte.l_pid <= 0) return Error{ESRCH};
  return Pid(byte.l_pid);
}

}  // namespace gno::posix
