// Matches patterns against text. In a pattern, a backslash makes the next character ordinary.
#pragma once

#include <string>
#include <string_view>

#include "gno/shell/expansion/characters.h"

namespace gno::shell {

bool Matches(std::string_view pattern, std::string_view text, Charset charset);

enum class Reach { kShortest, kLongest };

// `text` without the part that matches; all of it, if none does.
std::string_view WithoutPrefix(std::string_view text, std::string_view pattern, Reach reach,
                               Charset charset);
std::string_view WithoutSuffix(std::string_view text, std::string_view pattern, Reach reach,
                               Charset charset);

// Whether `c` can have a meaning of its own in a pattern, inside brackets included.
constexpr bool IsPatternCharacter(char c) {
  return c == '\\' || c == '*' || c == '?' || c == '[' || c == ']' || c == '!' || c == '-' ||
         c == ':';
}

// Appends a pattern that matches `text` alone.
void AppendEscaped(std::string_view text, std::string& pattern);

}  // namespace gno::shell
