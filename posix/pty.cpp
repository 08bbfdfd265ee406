#include "posix/pty.h"

#include <cstdlib>

namespace gno::posix {

Result<Pty> OpenPty() {
  Result<UniqueFd> master = Open("/dev/ptmx", O_RDWR);
  if (!master.ok()) return master.error();
  const int fd = master->get().value();
  char path[64];
  if (grantpt(fd) != 0 || unlockpt(fd) != 0 || ptsname_r(fd, path, sizeof path) != 0) {
    return Error{errno};
  }
  Result<UniqueFd> slave = Open(path, O_RDWR);
  if (!slave.ok()) return slave.error();
  return Pty{*std::move(master), *std::move(slave), path};
}

}  // namespace gno::posix
