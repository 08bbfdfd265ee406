#include "gno/shell/execution/command_paths.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>

namespace gno::shell {

bool IsUsableFile(const std::string& path, int access) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode) &&
         faccessat(AT_FDCWD, path.c_str(), access, AT_EACCESS) == 0;
}

std::string SearchPath(std::string_view search_path, std::string_view name, int access) {
  for (std::size_t start = 0; start <= search_path.size();) {
    const std::size_t end = std::min(search_path.find(':', start), search_path.size());
    std::string path(end == start ? "." : search_path.substr(start, end - start));
    path.append("/").append(name);
    if (IsUsableFile(path, access)) return path;
    start = end + 1;
  }
  return "";
}

std::string StandardPath() {
  char path[256];
  const std::size_t size = confstr(_CS_PATH, path, sizeof path);
  return size > 0 && size <= sizeof path ? path : "/usr/bin:/bin";
}

std::string CommandPaths::Find(std::string_view name, const Variables& variables) {
  if (learns) FollowPath(variables);
  const auto known = paths_.find(name);
  if (known != paths_.end() && path_version_ == variables.Version("PATH")) return known->second;
  std::string path = SearchPath(variables.Get("PATH").value_or(""), name, X_OK);
  // A relative path would mean another file after `cd`.
  if (learns && path.starts_with('/')) paths_.emplace(name, path);
  return path;
}

std::vector<std::string> CommandPaths::List(const Variables& variables) {
  FollowPath(variables);
  std::vector<std::string> list;
  for (const auto& [name, path] : paths_) list.push_back(path);
  std::ranges::sort(list);
  return list;
}

void CommandPaths::FollowPath(const Variables& variables) {
  const std::uint64_t version = variables.Version("PATH");
  if (std::exchange(path_version_, version) != version) ForgetAll();
}

}  // namespace gno::shell
