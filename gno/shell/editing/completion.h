// Completes commands, files and job specs.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "gno/shell/editing/hooks.h"

namespace gno::shell {

struct Completion {
  std::string insertion;             // What all the choices share, quoted.
  std::vector<std::string> choices;  // Sorted. A directory ends in a slash.
};

Completion Complete(std::string_view before_cursor, const CompletionSource& source);

// Rows that list the choices in columns. Needs a ScopedCharacterSet.
std::string FormatChoices(const std::vector<std::string>& choices, size_t screen_width);

}  // namespace gno::shell
