// Backslash escapes, as in $'...', `echo` and `printf`.
#pragma once

#include <string>
#include <string_view>

namespace gno::shell {

enum class EscapeStyle {
  kEcho,          // Also printf's %b: \0101 is "A", and \c ends the output.
  kFormat,        // \101 and \x41 are "A".
  kDollarQuotes,  // As kFormat, with \', \", \cA and \u0041.
};

// Takes the escape that follows a backslash from `text`, and appends its meaning. A backslash that
// starts none stands for itself. False for echo's \c.
bool TakeEscape(std::string_view& text, EscapeStyle style, std::string& output);

// The same for every escape in `text`.
bool AppendUnescaped(std::string_view text, EscapeStyle style, std::string& output);

inline bool EndsInUnescapedBackslash(std::string_view line) {
  return (line.size() - (line.find_last_not_of('\\') + 1)) % 2 == 1;
}

}  // namespace gno::shell
