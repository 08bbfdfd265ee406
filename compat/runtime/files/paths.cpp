#include "compat/runtime/files/paths.h"

#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <span>

#include "compat/include/gno-cc/iigs_types.h"
#include "compat/runtime/entry.h"
#include "compat/runtime/files/prefixes.h"
#include "compat/runtime/terminal/ptys.h"

namespace gno::compat {
namespace {

constexpr const char* kDigits = "0123456789abcdef";

int maps_paths = 0;

// GS/OS ignores case.
std::optional<int> IndexAfter(const char* prefix, const char* path) {
  const size_t length = strlen(prefix);
  if (path == nullptr || strlen(path) != length + 1 || strncasecmp(path, prefix, length) != 0) {
    return std::nullopt;
  }
  const char* const digit = strchr(kDigits, tolower(static_cast<unsigned char>(path[length])));
  return digit != nullptr ? std::optional(static_cast<int>(digit - kDigits)) : std::nullopt;
}

bool Exists(const char* path) {
  struct stat status {};
  return lstat(path, &status) == 0;
}

const char* LastSeparator(const char* path) {
  const char* const slash = strrchr(path, '/');
  return slash != nullptr ? slash : strrchr(path, ':');
}

bool IsFullPath(const char* name) {
  const bool is_lone = name[0] == '\0' || name[1] == '\0';
  const bool ends_part = is_lone || name[1] == '/' || name[1] == ':';
  if (name[0] == '/' || name[0] == ':') return !is_lone;
  if (name[0] == '*' || name[0] == '@') return ends_part;
  return name[0] == '.' ? !ends_part : isdigit(static_cast<unsigned char>(name[0])) != 0;
}

// False for a path that has both separators.
bool MapColons(std::span<char> path) {
  if (maps_paths == 0 || std::ranges::count(path, ':') == 0) return true;
  if (std::ranges::count(path, '/') != 0) return false;
  std::ranges::replace(path, ':', '/');
  return true;
}

}  // namespace

HostPath::HostPath(const char* path, Devices devices) : result_(path) {
  if (path == nullptr || (devices == Devices::kLeft && strpbrk(path, ":/") == nullptr)) return;
  const int caller_errno = errno;
  if (strcasecmp(path, ".null") == 0) {
    result_ = "/dev/null";
  } else if (strcasecmp(path, ".tty") == 0 || strcasecmp(path, ".ttyco") == 0 ||
             strcasecmp(path, ".console") == 0) {
    result_ = "/dev/tty";
  } else if (const std::optional<int> index = IndexAfter(".ttyq", path)) {
    // No file has the empty name, so a slave without a master can be neither opened nor created.
    result_ = text_;
    stpcpy(text_, FindSlave(*index).value_or(SlavePath()).c_str());
  } else if (!TranslatePrefix(path) && strchr(path, ':') != nullptr && !strchr(path, '/')) {
    TranslateColons(path);
  }
  errno = caller_errno;
}

// A prefix that nobody set needs a colon, lest `rm -r 3/` reach /tmp. But for 0 and 8, it leads
// only to files that exist, so that 9:30.log can be created here.
bool HostPath::TranslatePrefix(const char* path) {
  const std::string_view name(path, strcspn(path, ":/"));
  const char separator = path[name.size()];
  const bool is_chosen = IsChosenPrefix(name);
  if (separator == '\0' || (separator == '/' && !is_chosen)) return false;
  std::optional<PathText> full = PrefixNamed(name, separator);
  if (!full || Exists(path)) return false;
  const size_t start = full->view().size();
  full->Append("/", path + name.size() + 1);
  if (full->view().size() >= sizeof text_) return false;
  std::replace(text_ + start, stpcpy(text_, full->c_str()), separator, '/');
  if (!is_chosen && name != "0" && name != "8" && !Exists(text_)) return false;
  result_ = text_;
  return true;
}

// The host allows ':' in a name, as in 12:30.log. So a path is translated only where no such file
// exists and the directory that it would name does.
void HostPath::TranslateColons(const char* path) {
  if (strlen(path) >= sizeof text_ || Exists(path)) return;
  std::replace(text_, stpcpy(text_, path), ':', '/');
  char* const leaf = strrchr(text_, '/') + 1;
  const char first = std::exchange(*leaf, '\0');
  if (text_[0] == '/' || Exists(text_)) result_ = text_;
  *leaf = first;
}

std::optional<int> MasterIndex(const char* path) { return IndexAfter(".ptyq", path); }

GNOCC_ENTRY char* gnocc_ttyname(int fd) {
  static thread_local char name[PATH_MAX / 16];
  if (const int error = ttyname_r(fd, name, sizeof name); error != 0) {
    errno = error;
    return nullptr;
  }
  for (int index = 0; index < kPtyCount; ++index) {
    const std::optional<SlavePath> slave = FindSlave(index);
    if (slave && slave->view() == name) snprintf(name, sizeof name, ".ttyq%c", kDigits[index]);
  }
  return name;
}

GNOCC_ENTRY const char* gnocc_basename(const char* path) {
  if (path == nullptr) return "";
  const char* const separator = LastSeparator(path);
  return separator != nullptr ? separator + 1 : path;
}

GNOCC_ENTRY char* gnocc_dirname(const char* path) {
  static char directory[PATH_MAX];
  const char* const separator = path != nullptr ? LastSeparator(path) : nullptr;
  if (separator == nullptr) {
    stpcpy(directory, path != nullptr ? "." : "");
  } else {  // Unlike GS/OS, the host has a root directory, and it has a name.
    const int length = std::max(static_cast<int>(separator - path), 1);
    snprintf(directory, sizeof directory, "%.*s", length, path);
  }
  return directory;
}

GNOCC_ENTRY int gnocc_isRootPath(const char* name) { return IsFullPath(name) ? 1 : 0; }

// PATH is the host's, so it is parted by colons and searched from the front.
GNOCC_ENTRY char* gnocc_buildPath(const char* name) {
  if (strpbrk(name, "/:") != nullptr) return strdup(name);
  const char* rest = getenv("PATH");
  if (rest == nullptr || *rest == '\0') rest = "/bin:/usr/bin";
  while (*rest != '\0') {
    const size_t length = strcspn(rest, ":");
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%.*s%s/%s", static_cast<int>(length), rest, length == 0 ? "." : "",
             name);
    struct stat file {};
    if (stat(path, &file) == 0 && S_ISREG(file.st_mode)) return strdup(path);
    rest += length + (rest[length] == ':' ? 1 : 0);
  }
  errno = ENOENT;
  return nullptr;
}

GNOCC_ENTRY int gnocc__setPathMapping(int maps) { return std::exchange(maps_paths, maps); }

GNOCC_ENTRY int gnocc__getPathMapping() { return maps_paths; }

GNOCC_ENTRY char* gnocc__mapPath(char* path) {
  return MapColons({path, strlen(path)}) ? path : nullptr;
}

GNOCC_ENTRY GSStringPtr _mapPathGS(GSStringPtr path) {
  char* const text = reinterpret_cast<char*>(path) + sizeof path->length;
  return MapColons({text, path->length}) ? path : nullptr;
}

}  // namespace gno::compat
