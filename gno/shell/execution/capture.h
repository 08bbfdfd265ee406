// Command substitution without a process, for commands that only compute and print.
#pragma once

#include <string>

#include "gno/shell/shell.h"
#include "gno/shell/syntax/ast.h"

namespace gno::shell {

// True where the commands, and the functions that they call, are few, have no loop or
// substitution, and can change nothing but variables.
bool CanBeCaptured(const Shell& shell, const CommandList& commands);

// Appends what they print, and returns their status. No trap runs meanwhile, and the variables get
// their old values again.
int Capture(Shell& shell, const CommandList& commands, std::string& output);

}  // namespace gno::shell
