// Where programs are, and what the shell remembers of that.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "gno/shell/expansion/variables.h"
#include "gno/shell/name_map.h"

namespace gno::shell {

// Whether `path` is a regular file that allows `access`: X_OK or R_OK.
bool IsUsableFile(const std::string& path, int access);
// The first such file of that name in the directories of `search_path`, or "".
std::string SearchPath(std::string_view search_path, std::string_view name, int access);
// A search path that finds the standard utilities.
std::string StandardPath();

// Forgets everything when PATH is assigned.
class CommandPaths {
 public:
  // For a name with no slash. Empty if there is no such program. It may have moved since.
  std::string Find(std::string_view name, const Variables& variables);
  void Forget(std::string_view name) { paths_.erase(std::string(name)); }
  void ForgetAll() { paths_.clear(); }
  // Sorted.
  std::vector<std::string> List(const Variables& variables);

  bool learns = true;  // Otherwise Find leaves all as it was.

 private:
  void FollowPath(const Variables& variables);

  NameMap<std::string> paths_;
  std::uint64_t path_version_ = 0;
};

}  // namespace gno::shell
