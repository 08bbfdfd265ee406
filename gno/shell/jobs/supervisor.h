// Keeps a foreground job within reach of the keyboard.
#pragma once

#include "gno/shell/jobs/job_table.h"
#include "gno/shell/jobs/shell_terminal.h"

namespace gno::shell {

// Call after every event of a child, and now and then besides: the host has no event for a
// process that changes its group.
void Supervise(Job& job, JobTable& table, ShellTerminal& terminal);

}  // namespace gno::shell
