// A scratch home directory for one run of a shell.
#pragma once

#include <string>
#include <vector>

#include "gno/compare/shell_check/subject.h"
#include "posix/result.h"

namespace gno::compare::shell_check {

class Home {
 public:
  Home() = default;
  Home(const Home&) = delete;
  Home& operator=(const Home&) = delete;
  ~Home();

  posix::Status Create(const Subject& subject);
  // Returns the path to type.
  posix::Result<std::string> LinkProbe(const std::string& name) const;

  // Short, and with no character that any shell takes for syntax.
  const std::string& path() const { return path_; }
  // The caller's, without what would lead the shell to the user's own files.
  std::vector<std::string> Environment() const;

 private:
  std::string path_;
};

}  // namespace gno::compare::shell_check
