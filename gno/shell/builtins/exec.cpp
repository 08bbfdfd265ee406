#include "gno/shell/builtins/invocation.h"
#include "gno/shell/execution/command_search.h"

namespace gno::shell {

int RunExec(Shell& shell, Words words) {
  const Words command = Operands(words);
  if (command.empty()) return 0;
  Program program = MakeProgram(shell, command);
  shell.save_history();
  // The program will not know to give the terminal back, so do it now.
  shell.jobs.Disable();
  const ChildSignals signals = shell.signals.ForChild();
  signals.Apply();
  const int status = program.Become();

  for (int signal = 1; signal <= posix::kLastSignal; ++signal) {
    if (signals.to_default.Contains(signal)) shell.signals.Reinstall(signal);
  }
  Signals::Note(SIGCHLD);  // One may have gone unheard meanwhile.
  shell.SetOptions(shell.options);
  shell.unwinding = {shell.interactive() ? Unwinding::Reason::kAbort : Unwinding::Reason::kExit};
  return status;
}

}  // namespace gno::shell
