#include "gno/shell/execution/subshell.h"

#include "gno/shell/execution/traps.h"

namespace gno::shell {

ShellCode InSubshell(Shell& shell, std::function<int()> body) {
  return [&shell, body = std::move(body)] {
    shell.is_subshell = true;
    shell.signals.EnterSubshell();
    shell.jobs.EnterSubshell();
    shell.running_traps = {};
    shell.status_before_trap.reset();
    shell.save_history = [] {};
    // It never returns to those redirections, and a saved pipe would keep its reader waiting.
    shell.saved_fds.clear();
    posix::SetSignalMask({});
    return RunExitTrap(shell, body());
  };
}

}  // namespace gno::shell
