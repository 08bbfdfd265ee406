#include "posix/signals.h"

#include "posix/host_calls.h"
#include "posix/process.h"

namespace gno::posix {
namespace {

// Asking about any other would set errno.
bool CanBeCaught(int signal) {
  if (signal <= kLastClassicSignal) return signal != SIGKILL && signal != SIGSTOP;
#ifdef SIGRTMIN
  return signal >= SIGRTMIN && signal <= SIGRTMAX;
#else
  return false;
#endif
}

}  // namespace

bool IsIgnored(int signal) {
  struct sigaction action {};
  return CanBeCaught(signal) && sigaction(signal, nullptr, &action) == 0 &&
         action.sa_handler == SIG_IGN;
}

void Suspend(SignalSet mask, std::optional<std::chrono::nanoseconds> limit) {
  host::Await(host::kNoFd, host::Readiness::kReadable, limit, mask).IgnoreError();  // EINTR.
}

void SetDisposition(int signal, void (*handler)(int)) {
  if (!CanBeCaught(signal)) return;
  struct sigaction action {};
  action.sa_handler = handler;
  sigaction(signal, &action, nullptr);
}

void SetDisposition(SignalSet signals, void (*handler)(int)) {
  for (int signal = 1; signal <= kLastSignal; ++signal) {
    if (signals.Contains(signal)) SetDisposition(signal, handler);
  }
}

void ExitOnKey(int signal) {
  struct sigaction action {};
  action.sa_flags = SA_SIGINFO;
  action.sa_sigaction = [](int, siginfo_t* origin, void*) {
    if (origin->si_pid == 0) Exit(kStatusAfterKey);
  };
  sigaction(signal, &action, nullptr);
}

}  // namespace gno::posix
