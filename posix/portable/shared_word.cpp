// POSIX has no way to sleep on a word that is both async-signal-safe and on every host.
#include <algorithm>

#include "posix/clock.h"
#include "posix/process.h"
#include "posix/shared_word.h"

namespace gno::posix {

void SleepWhile(const std::atomic<uint32_t>& word, uint32_t value,
                std::optional<std::chrono::nanoseconds> limit) {
  // Most waits are for one step of another process, which is shorter than any sleep.
  constexpr std::chrono::microseconds kEager{200};
  constexpr std::chrono::nanoseconds kLongestPause = std::chrono::milliseconds(2);
  const std::chrono::nanoseconds start = Now();
  while (word == value) {
    const std::chrono::nanoseconds waited = Now() - start;
    if (limit && waited >= *limit) return;
    waited < kEager ? Yield() : Pause(std::min(waited / 4, kLongestPause));
  }
}

bool WakeSleepers(std::atomic<uint32_t>& /*word*/) { return false; }

}  // namespace gno::posix
