#include "compat/driver/includes.h"

#include <absl/strings/ascii.h>

#include <algorithm>

namespace gno::compat {
namespace {

namespace fs = std::filesystem;

bool IsFile(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

// One spelling for all the names that GS/OS users took for the same.
std::string Loosely(std::string name) {
  absl::AsciiStrToLower(&name);
  const size_t extension = std::min(name.rfind('.'), name.size());
  const size_t leaf = name.rfind('/') + 1;
  for (size_t index = leaf; index < extension; ++index) {
    if (name[index] == '.') name[index] = '_';
  }
  return name;
}

std::optional<fs::path> FindLoosely(fs::path found, const fs::path& name) {
  for (const fs::path& part : name) {
    std::error_code error;
    if (fs::exists(found / part, error)) {
      found /= part;
      continue;
    }
    fs::directory_iterator entry(found, error);
    while (entry != fs::end(entry) && Loosely(entry->path().filename()) != Loosely(part)) {
      entry.increment(error);
    }
    if (entry == fs::end(entry)) return std::nullopt;
    found = entry->path();
  }
  return IsFile(found) ? std::optional(found) : std::nullopt;
}

// A full path or a numbered prefix leads into the author's disk, which is gone. What is left of
// 13:orcacdefs:sys:stat.h may be found by any of its endings.
Words Endings(const std::string& path) {
  const size_t digits = path.find_first_not_of("0123456789");
  if (digits == path.npos || path[digits] != '/') return {path};
  Words endings;
  for (size_t slash = digits; slash != path.npos; slash = path.find('/', slash + 1)) {
    if (slash + 1 < path.size() && path[slash + 1] != '/')
      endings.push_back(path.substr(slash + 1));
  }
  return endings;
}

std::optional<fs::path> FindIn(const Words& directories, const Words& names) {
  for (const std::string& name : names) {
    for (const std::string& directory : directories) {
      if (IsFile(fs::path(directory) / name)) return fs::path(directory) / name;
    }
    for (const std::string& directory : directories) {
      const std::optional<fs::path> found = FindLoosely(directory.empty() ? "." : directory, name);
      if (found) return found->lexically_normal();
    }
  }
  return std::nullopt;
}

}  // namespace

std::string WithSlashes(std::string path) {
  std::ranges::replace(path, ':', '/');
  return path;
}

Candidates FindHeader(const std::string& name, Quoting quoting, const fs::path& beside,
                      const Words& directories) {
  if (name.starts_with('/') && IsFile(name)) {
    return name.starts_with("/usr/include/")
               ? Candidates{Endings(name.substr(strlen("/usr/include"))), {}}
               : Candidates{{}, name};
  }
  const Words endings = Endings(WithSlashes(name));
  Words first = directories;
  if (quoting == Quoting::kQuotes) first.insert(first.begin(), beside);
  if (std::optional<fs::path> own = FindIn(first, endings)) return {{}, std::move(own)};

  // The host may have a header of the very name, such as <X11/Xlib.h>.
  Words system_names = {name};
  for (const std::string& ending : endings) {
    if (Loosely(ending) != name) system_names.push_back(Loosely(ending));
  }
  // Early releases kept <signal.h> and others in gno/.
  if (const std::string last = Loosely(endings.empty() ? name : endings.back());
      last.starts_with("gno/")) {
    system_names.insert(system_names.end(),
                        {last.substr(strlen("gno/")), "sys" + last.substr(strlen("gno"))});
  }
  // ORCA/C looks in the working directory for either kind.
  return {system_names, FindIn({beside, ""}, endings)};
}

}  // namespace gno::compat
