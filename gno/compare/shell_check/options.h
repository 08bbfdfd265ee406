// The command line of `gno-compare shell`.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "gno/compare/shell_check/report.h"

namespace gno::compare::shell_check {

struct Options {
  enum class Action { kCheck, kList, kHelp };

  Action action = Action::kCheck;
  bool json = false;
  bool trace = true;
  Detail detail = Detail::kFailures;
  TextStyle style;
  std::vector<const Check*> checks;
  std::vector<Subject> subjects;
};

// Whether `shell` is the first of gno-compare's arguments that is no option or option's value.
bool IsShellCommand(std::span<char* const> arguments);

absl::StatusOr<Options> ParseOptions(std::span<char* const> arguments, const TextStyle& style);

std::string_view Usage();

}  // namespace gno::compare::shell_check
