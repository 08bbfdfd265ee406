// The files that a shell runs before its own commands.
#pragma once

#include "gno/shell/command_line.h"
#include "gno/shell/shell.h"

namespace gno::shell {

// The profiles for a login shell; then $ENV and ~/.gnoshrc for an interactive one. A mistake in one
// ends that file, and not the shell.
void RunStartupFiles(Shell& shell, const CommandLine& line);

}  // namespace gno::shell
