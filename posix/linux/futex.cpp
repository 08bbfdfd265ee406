#include "posix/linux/futex.h"

#include <linux/futex.h>

#include <climits>
#include <ctime>

#include "posix/linux/syscall.h"

namespace gno::posix {

void SleepWhile(const std::atomic<uint32_t>& word, uint32_t value,
                std::chrono::milliseconds limit) {
  const timespec timeout{limit.count() / 1000, limit.count() % 1000 * 1'000'000};
  Syscall(SYS_futex, &word, FUTEX_WAIT, value, &timeout).IgnoreError();  // An early return.
}

void WakeSleepers(std::atomic<uint32_t>& word) {
  Syscall(SYS_futex, &word, FUTEX_WAKE, INT_MAX).IgnoreError();  // Sleepers have a time limit.
}

}  // namespace gno::posix
