// Calls through libc that behave as bare system calls do.
#pragma once

#include <pthread.h>

#include <csignal>
#include <utility>

#include "posix/result.h"
#include "posix/signals.h"

namespace gno::posix {

// `call` returns -1 and sets errno where it fails. The caller's errno is kept, and the thread is
// not cancelled with a lock held.
template <typename Call>
Result<long> CallLibc(Call call) {
  const int saved_errno = errno;
  int cancellation = 0;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
  const long result = call();
  // A child that shares this memory may have restored errno meanwhile.
  const int error = errno != 0 ? errno : EIO;
  pthread_setcancelstate(cancellation, &cancellation);
  errno = saved_errno;
  if (result == -1) return Error{error};
  return result;
}

inline sigset_t ToHostSet(SignalSet signals) {
  const int saved_errno = errno;  // For numbers that the host does not have.
  sigset_t set;
  sigemptyset(&set);
  for (int signal = 1; signal <= kLastSignal; ++signal) {
    if (signals.Contains(signal)) sigaddset(&set, signal);
  }
  errno = saved_errno;
  return set;
}

inline SignalSet FromHostSet(const sigset_t& set) {
  const int saved_errno = errno;
  SignalSet signals;
  for (int signal = 1; signal <= kLastSignal; ++signal) {
    if (sigismember(&set, signal) == 1) signals.Add(signal);
  }
  errno = saved_errno;
  return signals;
}

}  // namespace gno::posix
