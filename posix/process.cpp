#include "posix/process.h"

#include <csignal>
#include <ctime>

#include "posix/linux/syscall.h"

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

Pid Getpid() { return *As<Pid>(Syscall(SYS_getpid)); }
Pid Getppid() { return *As<Pid>(Syscall(SYS_getppid)); }
Pgid Getpgrp() { return *Getpgid(Pid()); }
Sid Getsid() { return *Getsid(Pid()); }
Result<Pgid> Getpgid(Pid pid) { return As<Pgid>(Syscall(SYS_getpgid, pid)); }
Result<Sid> Getsid(Pid pid) { return As<Sid>(Syscall(SYS_getsid, pid)); }
Status Setpgid(Pid pid, Pgid group) { return Syscall(SYS_setpgid, pid, group); }
Status Setsid() { return Syscall(SYS_setsid); }

Status Kill(Pid pid, int signal) {
  if (pid.value() < 1) return Error{ESRCH};
  return Syscall(SYS_kill, pid, signal);
}

Status Killpg(Pgid group, int signal) {
  if (group.value() < 1) return Error{ESRCH};
  // kill(-1) means every process, so group 1 can be signalled only from inside.
  if (group.value() == 1) {
    return Getpgrp() == group ? Status(Syscall(SYS_kill, 0, signal)) : Error{EPERM};
  }
  return Syscall(SYS_kill, -group.value(), signal);
}

bool GroupExists(Pgid group) { return !Killpg(group, 0).Is(ESRCH); }

bool IsChild(Pid pid) {
  return pid.value() > 0 && Wait(pid, WEXITED | WNOHANG | WNOWAIT | __WALL).ok();
}

Pid Gettid() { return *As<Pid>(Syscall(SYS_gettid)); }
bool IsOwnThread(Pid thread) { return Syscall(SYS_tgkill, Getpid(), thread, 0).ok(); }

void Pause() {
  const timespec millisecond{0, 1'000'000};
  Syscall(SYS_nanosleep, &millisecond, nullptr).IgnoreError();  // A shorter pause does no harm.
}

void Yield() { Syscall(SYS_sched_yield).IgnoreError(); }  // It cannot fail.

Result<Pid> Fork() {
  const pid_t pid = ::fork();
  if (pid < 0) return Error{errno};
  return Pid(pid);
}

// Uninstrumented: before a call that never returns, ASan resets the stack of the thread that it
// takes the caller for, which in a child that shares memory is the parent's.
__attribute__((no_sanitize("address"))) void Exit(int status) {
  Syscall(SYS_exit_group, status).IgnoreError();
  __builtin_trap();
}

Error Execve(const char* path, const char* const* argv, const char* const* envp) {
  return Syscall(SYS_execve, path, argv, envp).error();
}

Result<ChildEvent> Wait(Pid pid, int options) {
  siginfo_t info{};
  const Status waited = pid == kAnyChild
                            ? RestartingSyscall(SYS_waitid, P_ALL, 0, &info, options, nullptr)
                            : RestartingSyscall(SYS_waitid, P_PID, pid, &info, options, nullptr);
  if (!waited.ok()) return waited.error();
  return ChildEvent{Pid(info.si_pid), KindOf(info.si_code), info.si_status};
}

}  // namespace gno::posix
