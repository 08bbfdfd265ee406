// Reading what a shell has printed, knowing nothing of its prompt or its wording.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace gno::compare::shell_check {

using Words = std::set<std::string>;

// Without escape sequences and control characters, and without blank lines.
std::vector<std::string> PlainLines(std::string_view output);

// The runs of letters, in lower case, with any hyphen inside them. Numbers, such as a prompt's
// clock or counter, and the echo of a key such as ^Z, are left out.
Words WordsOf(std::string_view output);

// Those of `words` that `usual` lacks.
Words NewWords(const Words& words, const Words& usual);

}  // namespace gno::compare::shell_check
