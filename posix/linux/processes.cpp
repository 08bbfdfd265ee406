// Processes and their signals. A SignalSet is laid out as the kernel's own set.
#include <cstdlib>
#include <cstring>

#include "posix/clock.h"
#include "posix/host_calls.h"
#include "posix/linux/syscall.h"
#include "posix/process.h"
#include "posix/signals.h"

#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>
#endif

namespace gno::posix {
namespace {

static_assert(kHiddenChildrenToo == __WALL);

SignalSet ChangeMask(int how, SignalSet signals) {
  SignalSet previous;
  // Fails only for a bad `how` or a bad address.
  Syscall(SYS_rt_sigprocmask, how, &signals, &previous, sizeof signals).IgnoreError();
  return previous;
}

Result<int> Dequeue(SignalSet signals, const timespec* limit) {
  return As<int>(Syscall(SYS_rt_sigtimedwait, &signals, nullptr, limit, sizeof signals));
}

}  // namespace

const char* Error::Describe() const {
#ifdef __GLIBC__
  // Its strerror may translate, and so lock and allocate.
  const char* const text = strerrordesc_np(number);
#else
  const char* const text = number >= 0 ? strerror(number) : nullptr;
#endif
  return text != nullptr ? text : "Unknown error";
}

Pid Getpid() { return *As<Pid>(Syscall(SYS_getpid)); }
Pid Getppid() { return *As<Pid>(Syscall(SYS_getppid)); }
Result<Pgid> Getpgid(Pid pid) { return As<Pgid>(Syscall(SYS_getpgid, pid)); }
Result<Sid> Getsid(Pid pid) { return As<Sid>(Syscall(SYS_getsid, pid)); }
Status Setpgid(Pid pid, Pgid group) { return Syscall(SYS_setpgid, pid, group); }
Status Setsid() { return Syscall(SYS_setsid); }

ThreadId CurrentThread(Pid self) {
  return IsOnlyThread() ? ThreadId(self.value()) : *As<ThreadId>(Syscall(SYS_gettid));
}

bool IsOnlyThread() {
#if __has_include(<sys/single_threaded.h>)
  return __libc_single_threaded != 0;
#else
  return false;
#endif
}

bool MayBeOwnThread(ThreadId thread) { return Syscall(SYS_tgkill, Getpid(), thread, 0).ok(); }

void Pause(std::chrono::nanoseconds length) {
  const timespec time = ToTimespec(length);
  Syscall(SYS_nanosleep, &time, nullptr).IgnoreError();  // A shorter pause does no harm.
}

void Yield() { Syscall(SYS_sched_yield).IgnoreError(); }  // It cannot fail.

Result<Pid> BareFork() { return As<Pid>(Syscall(SYS_clone, SIGCHLD)); }

// Uninstrumented: before a call that never returns, ASan resets the stack of the thread that it
// takes the caller for, which in a child that shares memory is the parent's.
__attribute__((no_sanitize("address"))) void Exit(int status) {
  Syscall(SYS_exit_group, status).IgnoreError();
  __builtin_trap();
}

Error Execve(const char* path, const char* const* argv, const char* const* envp) {
  return Syscall(SYS_execve, path, argv, envp).error();
}

const char* TrustedVariable(const char* name) { return secure_getenv(name); }

SignalSet BlockSignals(SignalSet signals) { return ChangeMask(SIG_BLOCK, signals); }
SignalSet SetSignalMask(SignalSet mask) { return ChangeMask(SIG_SETMASK, mask); }

SignalSet PendingSignals() {
  SignalSet pending;
  Syscall(SYS_rt_sigpending, &pending, sizeof pending).IgnoreError();  // As for the mask.
  return pending;
}

void DiscardPending(SignalSet signals) {
  const timespec no_wait{};
  while (Dequeue(signals, &no_wait).ok()) continue;
}

std::optional<int> TakeSignal(SignalSet signals) {
  const Result<int> signal = Dequeue(signals, nullptr);
  return signal.ok() ? std::optional(*signal) : std::nullopt;
}

Status host::Kill(int pid_or_negated_group, int signal) {
  return Syscall(SYS_kill, pid_or_negated_group, signal);
}

Status host::Waitid(idtype_t kind, Pid pid, siginfo_t& event, int options) {
  return Syscall(SYS_waitid, kind, pid, &event, options, nullptr);
}

}  // namespace gno::posix
