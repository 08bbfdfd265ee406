// Command substitution.
#pragma once

#include <string>

#include "absl/status/statusor.h"
#include "gno/shell/shell.h"
#include "gno/shell/syntax/ast.h"

namespace gno::shell {

// Runs `commands` as a subshell would, appends what they write to `output`, and returns their
// status. kCancelled after ^C or a hangup.
absl::StatusOr<int> Substitute(Shell& shell, const CommandList& commands, std::string& output);

}  // namespace gno::shell
