// What the builtins share: reading their arguments, and printing.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "gno/shell/builtins/builtins.h"

namespace gno::shell {

struct Invocation {
  std::string flags;  // The letters given, in order.
  Words operands;
  std::map<char, std::string> values = {};  // Of the flags that take one.

  bool Has(char flag) const { return flags.find(flag) != std::string::npos; }
};

// Empty, after a complaint, if there is a flag outside `allowed`. There a colon follows each
// letter that takes a value.
std::optional<Invocation> ParseFlags(Shell& shell, Words words, std::string_view allowed);

// Complains, with the builtin's usage. Ends a script if the builtin is a special one.
int UsageError(Shell& shell, Words words, std::string_view cause);

// The same for any other error, and without the usage.
int BuiltinError(Shell& shell, Words words, const absl::Status& error);

// The arguments of a builtin that has no flags, less a leading "--".
Words Operands(Words words);

// Digits alone, that fit an int.
std::optional<int> ParseCount(std::string_view text);

// Writes to stdout. Returns 0, or 1 after a complaint.
int PrintExactly(Shell& shell, Words words, std::string_view text);
// The same, but a terminal gets control characters as text: a file's name may hold any.
int Print(Shell& shell, Words words, std::string_view text);

// Null, after a complaint, if the spec names no job.
Job* JobNamed(Shell& shell, Words words, std::string_view spec);

// For builtins that take no pid, and so need no "%" before a job's number or name.
std::vector<std::string> WithPercentSigns(Words operands);

// The operands, or the current job if there are none, with each spec that names a job turned into
// its number. Acting on one job changes what %+ and %- mean for the next.
std::vector<std::string> SpecsOrCurrent(Shell& shell, Words operands);

}  // namespace gno::shell
