// Questions about words that both parsing and expansion ask.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "gno/shell/syntax/ast.h"

namespace gno::shell {

// The length of the variable name that `text` starts with, or 0.
std::size_t NameLength(std::string_view text);

// Whether all of `text` is a variable name.
bool IsName(std::string_view text);

// The unquoted text that `word` starts with, up to its first quote or "$".
std::string_view UnquotedPrefix(const Word& word);

// The text of a word that has neither quoting nor parameters nor command substitutions; otherwise
// "".
std::string_view PlainText(const Word& word);

// `word` taken apart, if it starts with an unquoted "name=".
std::optional<Assignment> AsAssignment(const Word& word);

// Whether expanding `word` runs commands.
bool HasCommandSubstitution(const Word& word);

// The same for the words that `command` expands before it starts: its redirections, and a simple
// command's assignments and arguments.
bool HasCommandSubstitution(const Command& command);

}  // namespace gno::shell
