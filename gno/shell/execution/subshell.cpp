#include "gno/shell/execution/subshell.h"

#include <new>

#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/traps.h"

namespace gno::shell {

ShellCode InSubshell(Shell& shell, std::function<int()> body) {
  return [&shell, body = std::move(body)] {
    shell.is_subshell = true;
    shell.signals.EnterSubshell();
    shell.jobs.EnterSubshell();
    shell.in_child_trap = false;
    shell.trap_start.reset();
    shell.save_history = [] {};
    // It never returns to those redirections, and a saved pipe would keep its reader waiting.
    shell.saved_fds.clear();
    posix::SetSignalMask({});
    // An exception must not unwind into the parent's commands.
    try {
      return RunExitTrap(shell, body());
    } catch (const std::bad_alloc&) {
      return AbortForMemory(shell);
    }
  };
}

}  // namespace gno::shell
