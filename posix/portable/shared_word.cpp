// POSIX has no way to sleep on a word that is both async-signal-safe and on every host.
#include <algorithm>

#include "posix/clock.h"
#include "posix/process.h"
#include "posix/shared_word.h"

namespace gno::posix {

void SleepWhile(const std::atomic<uint32_t>& word, uint32_t value,
                std::optional<std::chrono::nanoseconds> limit) {
  // Not by sched_yield, which on a busy machine costs a whole time slice.
  constexpr std::chrono::nanoseconds kShortestPause = std::chrono::microseconds(1);
  constexpr std::chrono::nanoseconds kLongestPause = std::chrono::milliseconds(2);
  const std::chrono::nanoseconds start = Now();
  while (word == value) {
    const std::chrono::nanoseconds waited = Now() - start;
    if (limit && waited >= *limit) return;
    Pause(std::clamp(waited / 8, kShortestPause, kLongestPause));
  }
}

bool WakeSleepers(std::atomic<uint32_t>& /*word*/) { return false; }

}  // namespace gno::posix
