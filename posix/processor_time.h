// POSIX's optional clock of the processor time that another process has used.
#pragma once

#include <unistd.h>

#include <chrono>
#include <ctime>
#include <optional>

#include "posix/ids.h"

namespace gno::posix {

inline std::optional<std::chrono::nanoseconds> ProcessorTimeOf([[maybe_unused]] Pid process) {
#if defined(_POSIX_CPUTIME) && _POSIX_CPUTIME >= 0
  clockid_t clock{};
  timespec time{};
  if (clock_getcpuclockid(process.value(), &clock) == 0 && clock_gettime(clock, &time) == 0) {
    return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
  }
#endif
  return std::nullopt;
}

}  // namespace gno::posix
