// Becoming a subshell.
#pragma once

#include <functional>

#include "gno/shell/jobs/stage.h"
#include "gno/shell/shell.h"

namespace gno::shell {

// A stage that runs `body` in a forked copy of the shell, and then its EXIT trap.
ShellCode InSubshell(Shell& shell, std::function<int()> body);

}  // namespace gno::shell
