#include "posix/pty.h"

#include <cstdlib>

namespace gno::posix {

Result<Pty> OpenPty() {
  const int fd = posix_openpt(O_RDWR | O_NOCTTY);
  if (fd < 0) return Error{errno};
  UniqueFd master{Fd(fd)};
  char path[64];
  if (fcntl(fd, F_SETFD, FD_CLOEXEC) != 0 || grantpt(fd) != 0 || unlockpt(fd) != 0 ||
      ptsname_r(fd, path, sizeof path) != 0) {
    return Error{errno};
  }
  Result<UniqueFd> slave = Open(path, O_RDWR);
  if (!slave.ok()) return slave.error();
  return Pty{std::move(master), *std::move(slave), path};
}

}  // namespace gno::posix
