// Waiting with a deadline.
#pragma once

#include <chrono>
#include <functional>

#include "posix/ids.h"

namespace gno::test {

// Long enough for a loaded machine. Only a failing test waits this long.
inline constexpr std::chrono::seconds kPatience{30};

class Deadline {
 public:
  explicit Deadline(std::chrono::milliseconds length = kPatience);

  bool passed() const { return milliseconds_left() == 0; }
  int milliseconds_left() const;

 private:
  std::chrono::steady_clock::time_point end_;
};

// Also true at the end of the input.
[[nodiscard]] bool AwaitReadable(posix::Fd fd, const Deadline& deadline);

// Polls, for conditions that the host gives no event for. False if the deadline passes first.
[[nodiscard]] bool Eventually(const std::function<bool()>& condition,
                              const Deadline& deadline = Deadline());

}  // namespace gno::test
