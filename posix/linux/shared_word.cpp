#include <linux/futex.h>

#include <climits>

#include "posix/clock.h"
#include "posix/linux/syscall.h"
#include "posix/shared_word.h"

namespace gno::posix {

void SleepWhile(const std::atomic<uint32_t>& word, uint32_t value,
                std::optional<std::chrono::nanoseconds> limit) {
  const timespec timeout = ToTimespec(limit.value_or(std::chrono::nanoseconds()));
  // A failure is an early return.
  Syscall(SYS_futex, &word, FUTEX_WAIT, value, limit ? &timeout : nullptr).IgnoreError();
}

bool WakeSleepers(std::atomic<uint32_t>& word) {
  return Syscall(SYS_futex, &word, FUTEX_WAKE, INT_MAX).value_or(0) > 0;
}

}  // namespace gno::posix
