// GS/OS's numbered prefixes, which stand for directories at the start of a path.
#pragma once

#include <climits>
#include <optional>
#include <string_view>

#include "posix/fixed_text.h"
#include "posix/result.h"

namespace gno::compat {

using PathText = posix::FixedText<PATH_MAX>;

inline constexpr int kPrefixCount = 32;

// The directory as a full host path. Nothing for a prefix that is not set.
std::optional<PathText> Prefix(int number);
// An empty `directory` unsets it.
posix::Status SetPrefix(int number, const char* directory);

// What the first part of a path stands for, if it is a prefix's number, "*" or "@", and the host
// has no file of that name. "*/" is never the root: it is what a shell's pattern leaves unmatched.
std::optional<PathText> PrefixNamed(std::string_view name, char separator);

// Whether the program or its user set the prefix of that name, which otherwise has a default.
bool IsChosenPrefix(std::string_view name);

}  // namespace gno::compat
