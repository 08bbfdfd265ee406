#include "compat/runtime/gsos/path.h"

#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "compat/runtime/files/paths.h"
#include "compat/runtime/gsos/devices.h"

namespace gno::compat {
namespace {

bool Exists(std::string_view path) {
  struct stat status {};
  return lstat(PathText(path).c_str(), &status) == 0;
}

bool IsDirectory(std::string_view path) {
  struct stat status {};
  return stat(PathText(path).c_str(), &status) == 0 && S_ISDIR(status.st_mode);
}

std::string_view FirstName(std::string_view path, std::string_view separators) {
  return {path.data(), std::min(path.find_first_of(separators), path.size())};
}

PathText Replaced(std::string_view path, char from, char to) {
  char text[PATH_MAX];
  const size_t length = std::min(path.size(), sizeof text);
  std::replace_copy(path.begin(), path.begin() + length, text, from, to);
  return PathText(std::string_view(text, length));
}

}  // namespace

Path::Path(std::string_view name, int base) {
  if (name.empty() || name.size() >= PATH_MAX || name.find('\0') != name.npos) {
    error_ = badPathSyntax;
    return;
  }
  // The first separator decides, as in GS/OS. The host's names may hold colons too.
  const bool has_colons = name.find(':') < name.find('/') && !Exists(name);
  const std::string_view separators = has_colons ? ":/" : "/";
  const std::string_view first = FirstName(name, separators);

  std::optional<PathText> start;
  if (first.size() < name.size()) start = PrefixNamed(first, name[first.size()]);
  if (first.starts_with('.')) {
    const PathText device_name(first);
    const HostPath terminal(device_name.c_str());
    is_device_ = terminal.c_str() != device_name.c_str() || MasterIndex(device_name.c_str());
    if (is_device_) {
      stpcpy(text_, terminal.c_str());
      return;
    }
    if (!Exists(first)) start = VolumeNamed(first);
  }

  if (start) {
    name.remove_prefix(first.size());
  } else if (!first.empty()) {
    start = Prefix(base);
    if (!start) start = Prefix(0);
    if (!start) error_ = pathNotFound;
  }
  if (start) Walk(start->view(), "/");
  Walk(name, separators);
}

void Path::Walk(std::string_view name, std::string_view separators) {
  while (!name.empty()) {
    const std::string_view part = FirstName(name, separators);
    name.remove_prefix(std::min(part.size() + 1, name.size()));
    if (part.empty() || part == ".") continue;
    const size_t length = text_[1] == '\0' ? 0 : strlen(text_);
    if (part == "..") {
      char* const slash = strrchr(text_, '/');
      slash[slash == text_ ? 1 : 0] = '\0';
    } else if (part.size() > NAME_MAX || length + 1 + part.size() >= sizeof text_) {
      error_ = badPathSyntax;
    } else {
      text_[length] = '/';
      *std::copy(part.begin(), part.end(), text_ + length + 1) = '\0';
    }
  }
}

ToolError Path::Check(long result) const {
  if (result >= 0 || errno != ENOENT) return compat::Check(result);
  if (is_device_) return devNotFound;
  const std::string_view directory(text_, static_cast<size_t>(strrchr(text_, '/') - text_) + 1);
  if (IsDirectory(directory)) return fileNotFound;
  return Exists({text_, 1 + strcspn(text_ + 1, "/")}) ? pathNotFound : volNotFound;
}

PathText WithColons(std::string_view path) {
  return path.find(':') == path.npos ? Replaced(path, '/', ':') : PathText(path);
}

PathText WithSlashes(std::string_view path) {
  return path.find('/') == path.npos ? Replaced(path, ':', '/') : PathText(path);
}

}  // namespace gno::compat
