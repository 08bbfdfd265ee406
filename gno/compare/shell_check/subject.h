// A shell to check.
#pragma once

#include <string>
#include <vector>

namespace gno::compare::shell_check {

struct Subject {
  std::vector<std::string> words;
  std::string file = {};  // What the first word names.
  bool traced = false;
};

}  // namespace gno::compare::shell_check
