// A history file that several shells add to.
//
// A shell appends under a lock. To trim the file it renames a new one into place, still under the
// lock, so whoever gains the lock checks that the path still names the file that it has open.
#pragma once

#include <sys/stat.h>

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "posix/fd.h"

namespace gno::shell {

class HistoryFile {
 public:
  using Problem = std::optional<std::string>;

  HistoryFile(const std::string& path, size_t limit);

  Problem Load(const std::function<void(std::string_view)>& visit);
  // `lines` holds `count` formatted entries.
  Problem Append(std::string_view lines, size_t count);

 private:
  Problem Open();
  bool IsCurrent(struct stat& status) const;
  Problem AppendLocked(std::string_view lines, size_t count, off_t size);
  posix::Status Trim();
  Problem Describe(std::string_view action, std::string_view cause) const;

  std::string path_;
  size_t limit_;
  posix::UniqueFd file_;
  struct stat opened_ {};
  // Set when the file must be left alone.
  bool abandoned_ = false;
  // What this shell knows the file to hold. Others may have added more.
  size_t entries_ = 0;
  off_t size_after_append_ = 0;
};

}  // namespace gno::shell
