#include "posix/scratch_file.h"

#include <unistd.h>

#include <cstdlib>
#include <string>

namespace gno::posix {

Result<UniqueFd> OpenScratchFile(const char* directory) {
  Error error;
  for (const char* const place : {directory, "/tmp"}) {
    std::string path = std::string(place) + "/gno.XXXXXX";
    const int fd = mkstemp(path.data());
    error = {errno};
    if (fd < 0) continue;
    unlink(path.c_str());
    fcntl(fd, F_SETFD, FD_CLOEXEC);
    return UniqueFd(Fd(fd));
  }
  return error;
}

}  // namespace gno::posix
