// Processes and their signals.
#include <sched.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <cstring>

#include "posix/clock.h"
#include "posix/host_calls.h"
#include "posix/portable/libc_call.h"
#include "posix/process.h"

namespace gno::posix {
namespace {

bool HasOtherIds() { return getuid() != geteuid() || getgid() != getegid(); }

// A set-id program may make its ids equal later.
const bool started_set_id = HasOtherIds();

SignalSet ChangeMask(int how, SignalSet signals) {
  const sigset_t change = ToHostSet(signals);
  sigset_t previous;
  sigemptyset(&previous);
  pthread_sigmask(how, &change, &previous);
  return FromHostSet(previous);
}

}  // namespace

const char* Error::Describe() const { return number >= 0 ? strerror(number) : "Unknown error"; }

Pid Getpid() { return Pid(getpid()); }
Pid Getppid() { return Pid(getppid()); }

Result<Pgid> Getpgid(Pid pid) {
  return As<Pgid>(CallLibc([&] { return getpgid(pid.value()); }));
}

Result<Sid> Getsid(Pid pid) {
  return As<Sid>(CallLibc([&] { return getsid(pid.value()); }));
}

Status Setpgid(Pid pid, Pgid group) {
  return CallLibc([&] { return setpgid(pid.value(), group.value()); });
}

Status Setsid() { return CallLibc(setsid); }

// POSIX gives threads no number, but each has an errno of its own, well apart from the others.
ThreadId CurrentThread(Pid /*self*/) {
  const uint64_t address = reinterpret_cast<uintptr_t>(&errno);
  return ThreadId(static_cast<int>((address >> 4 ^ address >> 35) & INT32_MAX) | 1);
}

bool IsOnlyThread() { return false; }
bool MayBeOwnThread(ThreadId /*thread*/) { return true; }

void Pause(std::chrono::nanoseconds length) {
  const timespec time = ToTimespec(length);
  CallLibc([&] { return nanosleep(&time, nullptr); }).IgnoreError();  // It may be cut short.
}

void Yield() { sched_yield(); }

Result<Pid> BareFork() {
#ifdef GNO_HAS_BARE_FORK
  return As<Pid>(CallLibc(_Fork));
#else
  return As<Pid>(CallLibc(fork));
#endif
}

void Exit(int status) { _exit(status); }

Error Execve(const char* path, const char* const* argv, const char* const* envp) {
  return CallLibc([&] {
           return execve(path, const_cast<char* const*>(argv), const_cast<char* const*>(envp));
         })
      .error();
}

const char* TrustedVariable(const char* name) {
  return started_set_id || HasOtherIds() ? nullptr : getenv(name);
}

SignalSet BlockSignals(SignalSet signals) { return ChangeMask(SIG_BLOCK, signals); }

// In two steps, to leave alone any signal that a SignalSet cannot hold.
SignalSet SetSignalMask(SignalSet mask) {
  const SignalSet previous = BlockSignals(mask);
  if (!(previous - mask).empty()) ChangeMask(SIG_UNBLOCK, previous - mask);
  return previous;
}

SignalSet PendingSignals() {
  sigset_t pending;
  sigemptyset(&pending);
  sigpending(&pending);
  return FromHostSet(pending);
}

void DiscardPending(SignalSet signals) {
  const SignalSet pending = PendingSignals() & signals;
  for (int signal = 1; signal <= kLastSignal; ++signal) {
    if (!pending.Contains(signal)) continue;
    // Ignoring a signal discards it. sigwait could hang, where SIGCONT has just done the same.
    struct sigaction ignore {};
    struct sigaction before {};
    ignore.sa_handler = SIG_IGN;
    sigaction(signal, &ignore, &before);
    sigaction(signal, &before, nullptr);
  }
}

std::optional<int> TakeSignal(SignalSet signals) {
  const sigset_t wanted = ToHostSet(signals);
  int signal = 0;
  return sigwait(&wanted, &signal) == 0 ? std::optional(signal) : std::nullopt;
}

Status host::Kill(int pid_or_negated_group, int signal) {
  return CallLibc([&] { return kill(pid_or_negated_group, signal); });
}

Status host::Waitid(idtype_t kind, Pid pid, siginfo_t& event, int options) {
  return CallLibc([&] {
    return waitid(kind, static_cast<id_t>(pid.value()), &event, options & ~kHiddenChildrenToo);
  });
}

}  // namespace gno::posix
