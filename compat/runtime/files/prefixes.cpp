#include "compat/runtime/files/prefixes.h"

#include <sys/stat.h>
#include <unistd.h>

#include <charconv>
#include <cstdlib>
#include <cstring>

namespace gno::compat {
namespace {

constexpr int kProgramPrefix = 9;

bool IsWorkingDirectory(int number) { return number == 0 || number == 8; }

// Children inherit prefixes, so they live in the environment.
auto Variable(int number) { return posix::FixedText<16>("GNO_PREFIX_", number); }

const char* Chosen(int number) {
  const char* const directory = secure_getenv(Variable(number).c_str());
  return directory != nullptr && *directory == '/' ? directory : nullptr;
}

std::optional<int> NumberOf(std::string_view name) {
  unsigned number = 0;
  const auto [end, error] = std::from_chars(name.begin(), name.end(), number);
  if (error != std::errc() || end != name.end() || number >= kPrefixCount) return std::nullopt;
  return static_cast<int>(number);
}

std::optional<PathText> ProgramDirectory() {
  char path[PATH_MAX];
  if (realpath("/proc/self/exe", path) == nullptr) return std::nullopt;
  char* const slash = strrchr(path, '/');
  slash[slash == path ? 1 : 0] = '\0';
  return PathText(path);
}

}  // namespace

std::optional<PathText> Prefix(int number) {
  if (IsWorkingDirectory(number)) {
    char path[PATH_MAX];
    return getcwd(path, sizeof path) != nullptr ? std::optional(PathText(path)) : std::nullopt;
  }
  if (const char* const directory = Chosen(number)) return PathText(directory);
  switch (number) {
    case 1:
    case kProgramPrefix:
      return ProgramDirectory();
    case 3:
    case 14: {
      const char* const scratch = secure_getenv("TMPDIR");
      return PathText(scratch != nullptr && *scratch == '/' ? scratch : "/tmp");
    }
    case 10:
      return PathText("/dev/stdin");
    case 11:
      return PathText("/dev/stdout");
    case 12:
      return PathText("/dev/stderr");
    default:
      return std::nullopt;
  }
}

posix::Status SetPrefix(int number, const char* directory) {
  int result = 0;
  if (IsWorkingDirectory(number)) {
    if (*directory != '\0') result = chdir(directory);
  } else if (*directory == '\0') {
    result = unsetenv(Variable(number).c_str());
  } else {
    result = setenv(Variable(number).c_str(), directory, 1);
  }
  return posix::Error{result == 0 ? 0 : errno};
}

std::optional<PathText> PrefixNamed(std::string_view name, char separator) {
  const std::optional<int> number = name == "@" ? kProgramPrefix : NumberOf(name);
  if (!number && (name != "*" || separator != ':')) return std::nullopt;
  if (struct stat status{}; lstat(PathText(name).c_str(), &status) == 0) return std::nullopt;
  return number ? Prefix(*number) : PathText("/");
}

bool IsChosenPrefix(std::string_view name) {
  const std::optional<int> number = NumberOf(name);
  return number && !IsWorkingDirectory(*number) && Chosen(*number) != nullptr;
}

}  // namespace gno::compat
