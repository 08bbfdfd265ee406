// Linux only. No table says which of the host's ptys stands for which name. Instead each master
// holds a lock on /dev/ptmx, whose start gives the family and the name, and whose length gives the
// host's number. Such a lock belongs to the open master, and so lasts exactly as long, through dup,
// fork, exec and SIGKILL.
#include "compat/runtime/terminal/ptys.h"

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>

#include "compat/runtime/process/family.h"
#include "posix/fd.h"

namespace gno::compat {
namespace {

constexpr const char* kMultiplexer = "/dev/ptmx";
constexpr off_t kRoomForNumbers = off_t{1} << 21;

struct flock Claim(int index, off_t length) {
  struct flock claim {};
  claim.l_type = F_WRLCK;
  claim.l_whence = SEEK_SET;
  claim.l_start = (static_cast<off_t>(FamilyToken()) * kPtyCount + index) * kRoomForNumbers;
  claim.l_len = length;
  return claim;
}

}  // namespace

posix::Result<posix::Fd> OpenMaster(int index, int flags) {
  posix::Result<posix::UniqueFd> master = posix::Open(kMultiplexer, O_RDWR | (flags & O_NONBLOCK));
  if (!master.ok()) return master.error();
  const int fd = master->get().value();
  int number = 0;
  if (ioctl(fd, TIOCGPTN, &number) != 0 || unlockpt(fd) != 0) return posix::Error{errno};
  const struct flock claim = Claim(index, number + 1);
  if (fcntl(fd, F_OFD_SETLK, &claim) != 0) return posix::Error{errno == EAGAIN ? EBUSY : errno};
  if ((flags & O_CLOEXEC) == 0 && fcntl(fd, F_SETFD, 0) != 0) return posix::Error{errno};
  return master->Release();
}

std::optional<SlavePath> FindSlave(int index) {
  const posix::Result<posix::UniqueFd> probe = posix::Open(kMultiplexer, O_RDWR);
  struct flock claim = Claim(index, 1);
  if (!probe.ok() || fcntl(probe->get().value(), F_OFD_GETLK, &claim) != 0) return std::nullopt;
  if (claim.l_type == F_UNLCK) return std::nullopt;

  // Anyone can take such a lock, so believe only one that leads to a terminal of this user's.
  const SlavePath path("/dev/pts/", claim.l_len - 1);
  struct stat slave {};
  if (stat(path.c_str(), &slave) != 0) return std::nullopt;
  const bool is_ours = slave.st_uid == geteuid() || slave.st_uid == getuid() || geteuid() == 0;
  return is_ours ? std::optional(path) : std::nullopt;
}

}  // namespace gno::compat
