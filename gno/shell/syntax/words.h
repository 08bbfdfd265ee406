// Questions about words that both parsing and expansion ask.
#pragma once

#include <cstddef>
#include <string_view>

#include "gno/shell/syntax/ast.h"

namespace gno::shell {

constexpr bool IsDigit(char c) { return c >= '0' && c <= '9'; }

constexpr bool IsNameCharacter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || IsDigit(c) || c == '_';
}

// The length of the variable name that `text` starts with, or 0.
constexpr std::size_t NameLength(std::string_view text) {
  if (text.empty() || IsDigit(text[0])) return 0;
  std::size_t length = 0;
  while (length < text.size() && IsNameCharacter(text[length])) ++length;
  return length;
}

// Whether all of `text` is a variable name.
constexpr bool IsName(std::string_view text) {
  return !text.empty() && NameLength(text) == text.size();
}

// The reserved word that `text` spells, in storage that lasts; or "".
std::string_view AsReservedWord(std::string_view text);

// Whether `pattern`, in which a backslash escapes, has an active "*", "?" or "[...]".
bool IsGlobPattern(std::string_view pattern);

// The unquoted text that `word` starts with, up to its first quote or "$".
std::string_view UnquotedPrefix(const Word& word);

// The text of a word that has neither quoting nor expansions; otherwise "".
std::string_view PlainText(const Word& word);

// The length of the name if `word` starts with an unquoted "name="; otherwise 0.
std::size_t AssignedNameLength(const Word& word);
// Takes such a word apart.
Assignment ToAssignment(Word word);

// Sets `shape` and `has_tilde` from the parts.
void Classify(Word& word);

// What expanding a word can do beyond giving text.
struct Effects {
  bool runs_commands = false;
  bool assigns = false;
};

Effects EffectsOf(const Word& word);
// For a simple command's assignments, words and redirections.
Effects EffectsOf(const Command& command);

}  // namespace gno::shell
