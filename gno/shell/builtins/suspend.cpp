#include "gno/shell/builtins/invocation.h"
#include "posix/process.h"
#include "posix/signals.h"

namespace gno::shell {

int RunSuspend(Shell& shell, Words words) {
  if (words.size() > 1) return UsageError(shell, words, "too many arguments");
  if (!shell.jobs.enabled()) {
    shell.Complain("suspend: no job control");
    return 1;
  }
  // Back in the group that it was started in, the shell stops together with any wrapper, and
  // that is the job that the shell above is watching.
  shell.jobs.Disable();
  bool stopped = false;
  {
    const posix::ScopedSignalBlock blocked({SIGCONT});
    posix::SetDisposition(SIGTSTP, SIG_DFL);
    // The host drops SIGTSTP where no shell could continue the group, and SIGSTOP would hang.
    stopped =
        posix::Killpg(posix::Getpgrp(), SIGTSTP).ok() && posix::PendingSignals().Contains(SIGCONT);
    shell.signals.Reinstall(SIGTSTP);
  }
  shell.SetOptions(shell.options);
  if (stopped) return 0;
  shell.Complain("suspend: there is no job-control shell above to continue this one");
  return 1;
}

}  // namespace gno::shell
