// Linux only. Async-signal-safe.
#pragma once

#include <csignal>

#include "posix/linux/syscall.h"
#include "posix/process.h"

namespace gno::posix {

// Makes a signal that the caller took pending again, with all that came with it.
inline Status Requeue(const siginfo_t& signal) {
  return Syscall(SYS_rt_sigqueueinfo, Getpid(), signal.si_signo, &signal);
}

}  // namespace gno::posix
