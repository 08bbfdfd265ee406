// Matches patterns against file names. In a pattern, a backslash makes the next character ordinary.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gno::shell {

// Whether `pattern` has an active "*", "?" or "[...]".
bool IsGlobPattern(std::string_view pattern);

// A pattern that matches `text` alone, inside brackets too.
std::string EscapeForGlob(std::string_view text);

// The paths that match, in byte order; none unless IsGlobPattern. A directory that cannot be read
// holds no match.
std::vector<std::string> Glob(std::string_view pattern);

}  // namespace gno::shell
