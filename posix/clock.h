// Lengths of time, and a clock, that need no C++ run-time library. Async-signal-safe.
#pragma once

#include <chrono>
#include <ctime>

namespace gno::posix {

constexpr timespec ToTimespec(std::chrono::nanoseconds length) {
  const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(length);
  return {static_cast<time_t>(seconds.count()), static_cast<long>((length - seconds).count())};
}

// Since some moment in the past. It never goes back.
inline std::chrono::nanoseconds Now() {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return std::chrono::seconds(now.tv_sec) + std::chrono::nanoseconds(now.tv_nsec);
}

}  // namespace gno::posix
