// Keeps a foreground job within reach of the keyboard.
#pragma once

#include "gno/shell/jobs/job_table.h"
#include "gno/shell/jobs/shell_terminal.h"

namespace gno::shell {

// Call whenever the shell wakes. The host has no event for a process that changes its group, so
// that shows only when something else happens to the job.
void Supervise(Job& job, JobTable& table, ShellTerminal& terminal);

}  // namespace gno::shell
