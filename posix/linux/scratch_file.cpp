// In memory, so that it needs no directory that can be written to.
#include "posix/scratch_file.h"

#include <sys/mman.h>

namespace gno::posix {

Result<UniqueFd> OpenScratchFile(const char* /*directory*/) {
  const int fd = memfd_create("scratch", MFD_CLOEXEC);
  if (fd < 0) return Error{errno};
  return UniqueFd(Fd(fd));
}

}  // namespace gno::posix
