// Finds the word that ends an unfinished line. The parser cannot: such a line is rarely valid.
#pragma once

#include <string>
#include <string_view>

#include "gno/shell/editing/hooks.h"

namespace gno::shell {

struct PartialWord {
  enum Role { kCommand, kArgument, kFile, kComment };

  Role role = kCommand;
  std::string command;  // For an argument, the name of its command.
  std::string text;     // Unquoted, with `~/`, `~user/` and variables expanded.
  char open_quote = 0;
  bool after_backslash = false;
};

PartialWord FindPartialWord(std::string_view line, const CompletionSource& source);

// The text to type after `word` so that `more` is added to its meaning.
std::string QuoteContinuation(const PartialWord& word, std::string_view more);

}  // namespace gno::shell
