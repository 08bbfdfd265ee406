// Waiting for children, and their groups.
#include <sys/wait.h>
#include <unistd.h>

#include "compat/runtime/entry.h"
#include "compat/runtime/process/family.h"
#include "compat/runtime/process/linux_child.h"
#include "compat/runtime/process/process.h"
#include "posix/linux/requeue.h"
#include "posix/signals.h"

namespace gno::compat {
namespace {

posix::Result<pid_t> Collect(pid_t which, int* status, int options) {
  int found = 0;
  const pid_t pid = waitpid(which, &found, options | WNOHANG);
  if (pid < 0) return posix::Error{errno};
  if (pid == 0) return pid;
  if (status != nullptr) *status = found;
  ++ThisProcess().children_collected;
  if (WIFEXITED(found) || WIFSIGNALED(found)) {
    FreeAbandonedStacks();
    ForgetRelative(posix::Pid(pid));
  }
  return pid;
}

// GNO's kernel ends a wait with EINTR when any signal but SIGCHLD is caught, though it restarts a
// read. The host restarts both or neither, so this sleeps in sigwaitinfo, which is never restarted.
posix::Result<pid_t> Await(pid_t which, int* status, int options) {
  const Process& process = ThisProcess();
  const unsigned handlers_before = process.other_handlers_run;
  const posix::ScopedSignalBlock blocked({SIGCHLD});
  sigset_t child_signal;
  sigemptyset(&child_signal);
  sigaddset(&child_signal, SIGCHLD);

  siginfo_t taken{};
  posix::Result<pid_t> result = Collect(which, status, options);
  while (result.ok() && *result == 0 && (options & WNOHANG) == 0) {
    if (process.other_handlers_run != handlers_before) {
      result = posix::Error{EINTR};
    } else {
      if (siginfo_t info{}; sigwaitinfo(&child_signal, &info) == SIGCHLD) taken = info;
      result = Collect(which, status, options);
    }
  }
  if (taken.si_signo == SIGCHLD) {
    // The signal was only borrowed. It goes back as it came, for the program's handler.
    posix::Requeue(taken).IgnoreError();
  }
  return result;
}

}  // namespace

GNOCC_ENTRY pid_t gnocc_wait(int* status) { return Return(Await(-1, status, WUNTRACED)); }

GNOCC_ENTRY pid_t gnocc_waitpid(pid_t which, int* status, int options) {
  return Return(Await(which, status, options));
}

GNOCC_ENTRY pid_t gnocc__getpgrp(pid_t pid) { return getpgid(pid); }

GNOCC_ENTRY pid_t gnocc_old_getpgrp(pid_t pid) { return getpgid(pid); }

GNOCC_ENTRY int gnocc_setpgrp(pid_t pid, pid_t group) { return setpgid(pid, group); }

GNOCC_ENTRY int gnocc_unix_setpgrp() { return setpgid(0, 0); }

}  // namespace gno::compat
