// The limits on what the parser accepts. docs/shell-language.md states them.
#pragma once

#include <cstddef>

namespace gno::shell {

// Compound commands and expansions inside one another. Parsing, running and destroying a
// command each recurse this deep.
inline constexpr int kMaxNesting = 256;

// Bytes in one line, not counting its end; and bytes that aliases add to one command.
inline constexpr std::size_t kMaxLineBytes = std::size_t{4} << 20;

}  // namespace gno::shell
