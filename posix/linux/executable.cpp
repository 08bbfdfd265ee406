#include "posix/executable.h"

#include <unistd.h>

#include <climits>

namespace gno::posix {

void NoteInvocation(const char* /*argv0*/) {}

Result<std::string> OwnExecutable() {
  char path[PATH_MAX];
  const ssize_t size = readlink("/proc/self/exe", path, sizeof path);
  if (size < 0) return Error{errno};
  return std::string(path, static_cast<size_t>(size));
}

}  // namespace gno::posix
