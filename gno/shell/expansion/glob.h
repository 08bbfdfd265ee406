// Matches patterns against file names. In a pattern, a backslash makes the next character ordinary.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "gno/shell/expansion/characters.h"

namespace gno::shell {

// The paths that match, in byte order. A directory that cannot be read
// holds no match.
std::vector<std::string> Glob(std::string_view pattern, Charset charset);

}  // namespace gno::shell
