#include "posix/process.h"

#include <unistd.h>

#include <csignal>

#include "posix/host_calls.h"

namespace gno::posix {
namespace {

ChildEvent::Kind KindOf(int code) {
  switch (code) {
    case CLD_KILLED:
      return ChildEvent::Kind::kKilled;
    case CLD_DUMPED:
      return ChildEvent::Kind::kDumpedCore;
    case CLD_STOPPED:
    case CLD_TRAPPED:
      return ChildEvent::Kind::kStopped;
    case CLD_CONTINUED:
      return ChildEvent::Kind::kContinued;
    default:
      return ChildEvent::Kind::kExited;
  }
}

}  // namespace

Pgid Getpgrp() { return *Getpgid(Pid()); }
Sid Getsid() { return *Getsid(Pid()); }

Status Kill(Pid pid, int signal) {
  if (pid.value() < 1) return Error{ESRCH};
  return host::Kill(pid.value(), signal);
}

Status Killpg(Pgid group, int signal) {
  if (group.value() < 1) return Error{ESRCH};
  // kill(-1) means every process, so group 1 can be signalled only from inside.
  if (group.value() == 1) return Getpgrp() == group ? host::Kill(0, signal) : Error{EPERM};
  return host::Kill(-group.value(), signal);
}

bool GroupExists(Pgid group) { return !Killpg(group, 0).Is(ESRCH); }

bool IsChild(Pid pid) {
  return pid.value() > 0 && Wait(pid, WEXITED | WNOHANG | WNOWAIT | kHiddenChildrenToo).ok();
}

Result<Pid> Fork() {
  const pid_t pid = ::fork();
  if (pid < 0) return Error{errno};
  return Pid(pid);
}

Result<ChildEvent> Wait(Pid pid, int options) {
  siginfo_t info{};
  const Status waited = host::Restarting([&] {
    return pid == kAnyChild ? host::Waitid(P_ALL, Pid(), info, options)
                            : host::Waitid(P_PID, pid, info, options);
  });
  if (!waited.ok()) return waited.error();
  return ChildEvent{Pid(info.si_pid), KindOf(info.si_code), info.si_status};
}

}  // namespace gno::posix
