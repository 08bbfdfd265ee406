#include "posix/executable.h"

#include <sys/stat.h>
#include <unistd.h>

#include <climits>
#include <cstdlib>
#include <sstream>

namespace gno::posix {
namespace {

std::string& NotedPath() {
  static std::string path;
  return path;
}

// Empty unless it is a file that can be run.
std::string Resolve(const std::string& candidate) {
  char path[PATH_MAX];
  struct stat file {};
  const bool runs = realpath(candidate.c_str(), path) != nullptr && stat(path, &file) == 0 &&
                    S_ISREG(file.st_mode) && access(path, X_OK) == 0;
  return runs ? path : "";
}

}  // namespace

// Now, since the program may change its directory and its PATH.
void NoteInvocation(const char* argv0) {
  std::string name = argv0 != nullptr ? argv0 : "";
  if (name.starts_with('-')) name.erase(0, 1);  // As login names a shell.
  std::string& path = NotedPath();
  if (name.find('/') != std::string::npos) {
    path = Resolve(name);
    return;
  }
  const char* const search_path = std::getenv("PATH");
  std::istringstream directories(search_path != nullptr ? search_path : "");
  for (std::string directory; path.empty() && std::getline(directories, directory, ':');) {
    path = Resolve((directory.empty() ? "." : directory).append("/").append(name));
  }
}

Result<std::string> OwnExecutable() {
  if (NotedPath().empty()) return Error{ENOENT};
  return NotedPath();
}

}  // namespace gno::posix
