#include "posix/signals.h"

#include <ctime>

#include "posix/linux/syscall.h"
#include "posix/process.h"

namespace gno::posix {
namespace {

SignalSet ChangeMask(int how, SignalSet signals) {
  SignalSet previous;
  // Fails only for a bad `how` or a bad address.
  Syscall(SYS_rt_sigprocmask, how, &signals, &previous, sizeof signals).IgnoreError();
  return previous;
}

}  // namespace

SignalSet BlockSignals(SignalSet signals) { return ChangeMask(SIG_BLOCK, signals); }
SignalSet SetSignalMask(SignalSet mask) { return ChangeMask(SIG_SETMASK, mask); }

bool IsIgnored(int signal) {
  struct sigaction action {};
  return sigaction(signal, nullptr, &action) == 0 && action.sa_handler == SIG_IGN;
}

SignalSet PendingSignals() {
  SignalSet pending;
  Syscall(SYS_rt_sigpending, &pending, sizeof pending).IgnoreError();  // As above.
  return pending;
}

void DiscardPending(SignalSet signals) {
  const timespec no_wait{};
  while (Syscall(SYS_rt_sigtimedwait, &signals, nullptr, &no_wait, sizeof signals).ok()) {
  }
}

void Suspend(SignalSet mask) {
  Syscall(SYS_rt_sigsuspend, &mask, sizeof mask).IgnoreError();  // It is always EINTR.
}

Status Requeue(const siginfo_t& signal) {
  return Syscall(SYS_rt_sigqueueinfo, Getpid(), signal.si_signo, &signal);
}

}  // namespace gno::posix
