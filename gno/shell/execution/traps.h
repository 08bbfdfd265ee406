// What the shell does about the signals that it has noted, and on its way out.
#pragma once

#include "gno/shell/shell.h"

namespace gno::shell {

// Before a command, for signals that came while its loop, its function or the like was expanded.
void RunDueTraps(Shell& shell);

// Between commands: runs the traps that are due, and starts unwinding after ^C or a hangup.
void ActOnSignals(Shell& shell);

// Returns the status to exit with, which the trap may change.
int RunExitTrap(Shell& shell, int status);

// Runs the EXIT trap, sees to the jobs, gives the terminal back and ends the process.
[[noreturn]] void ExitShell(Shell& shell, int status);

}  // namespace gno::shell
