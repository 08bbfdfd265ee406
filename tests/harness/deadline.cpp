#include "tests/harness/deadline.h"

#include <poll.h>

#include <algorithm>
#include <thread>

namespace gno::test {

using std::chrono::steady_clock;

Deadline::Deadline(std::chrono::milliseconds length) : end_(steady_clock::now() + length) {}

int Deadline::milliseconds_left() const {
  const auto left = std::chrono::ceil<std::chrono::milliseconds>(end_ - steady_clock::now());
  return std::max(0, static_cast<int>(left.count()));
}

bool AwaitReadable(posix::Fd fd, const Deadline& deadline) {
  pollfd readable{fd.value(), POLLIN, 0};
  while (poll(&readable, 1, deadline.milliseconds_left()) <= 0) {
    if (deadline.passed()) return false;
  }
  return true;
}

bool Eventually(const std::function<bool()>& condition, const Deadline& deadline) {
  constexpr std::chrono::microseconds kLongestInterval{10'000};
  std::chrono::microseconds interval{50};
  while (!condition()) {
    if (deadline.passed()) return false;
    std::this_thread::sleep_for(interval);
    interval = std::min(2 * interval, kLongestInterval);
  }
  return true;
}

}  // namespace gno::test
