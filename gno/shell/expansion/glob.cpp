// glob(3) is not used: it recurses once per "/", sorts by locale, and differs from dash over
// doubled slashes and "[^".

#include "gno/shell/expansion/glob.h"

#include <dirent.h>
#include <sys/stat.h>

#include <algorithm>
#include <cstddef>
#include <memory>

#include "gno/shell/expansion/pattern.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

std::string Unescape(std::string_view pattern) {
  std::string text;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] == '\\' && i + 1 < pattern.size()) ++i;
    text += pattern[i];
  }
  return text;
}

struct DirectoryCloser {
  void operator()(DIR* directory) const { closedir(directory); }
};

// The entries that match `component` in each of `directories`, which are empty or end in "/".
std::vector<std::string> MatchEntries(const std::vector<std::string>& directories,
                                      std::string_view component, Charset charset) {
  const bool wants_hidden = component.starts_with('.') || component.starts_with("\\.");
  std::vector<std::string> matches;
  for (const std::string& path : directories) {
    const std::unique_ptr<DIR, DirectoryCloser> directory(
        opendir(path.empty() ? "." : path.c_str()));
    if (directory == nullptr) continue;
    while (const dirent* entry = readdir(directory.get())) {
      if ((wants_hidden || entry->d_name[0] != '.') && Matches(component, entry->d_name, charset)) {
        matches.push_back(path + entry->d_name);
      }
    }
  }
  return matches;
}

bool IsMissing(const std::string& path) {
  struct stat status {};
  return lstat(path.c_str(), &status) != 0;
}

}  // namespace

std::vector<std::string> Glob(std::string_view pattern, Charset charset) {
  std::vector<std::string> paths(1);
  while (!paths.empty()) {
    const std::size_t slash = pattern.find('/');
    const bool last = slash == std::string_view::npos;
    std::string_view component = pattern.substr(0, slash);
    // A slash separates even when it is escaped.
    const std::size_t backslashes = component.size() - (component.find_last_not_of('\\') + 1);
    if (!last && backslashes % 2 == 1) component.remove_suffix(1);

    if (IsGlobPattern(component)) {
      paths = MatchEntries(paths, component, charset);
    } else {
      const std::string name = Unescape(component);
      for (std::string& path : paths) path += name;
      if (last) std::erase_if(paths, IsMissing);
    }
    if (last) break;
    for (std::string& path : paths) path += '/';
    pattern.remove_prefix(slash + 1);
  }
  std::ranges::sort(paths);
  return paths;
}

}  // namespace gno::shell
