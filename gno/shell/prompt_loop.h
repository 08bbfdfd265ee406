// The interactive shell: prompt, read, run, and again.
#pragma once

#include "gno/shell/shell.h"

namespace gno::shell {

// Returns the status to exit with.
int RunPromptLoop(Shell& shell);

}  // namespace gno::shell
