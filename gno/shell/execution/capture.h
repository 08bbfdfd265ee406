// Command substitution without a process, for commands that only compute and print.
#pragma once

#include <string>

#include "absl/status/statusor.h"
#include "gno/shell/shell.h"
#include "gno/shell/syntax/ast.h"

namespace gno::shell {

// True where the commands, and the functions that they call, are few, have no loop, and can change
// nothing but variables.
bool CanBeCaptured(const Shell& shell, const CommandList& commands);

// As Substitute. No trap runs meanwhile, and the variables get their old values again.
absl::StatusOr<int> Capture(Shell& shell, const CommandList& commands, std::string& output);

}  // namespace gno::shell
