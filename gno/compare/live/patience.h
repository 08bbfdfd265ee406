// A bound on waiting for real processes, so that a live run always ends.
#pragma once

#include <algorithm>
#include <chrono>

namespace gno::compare {

// It adds up the pauses that it hands out and never reads the clock, so time that this program
// itself spends stopped does not count.
class Patience {
 public:
  static constexpr std::chrono::seconds kLimit{30};

  bool exhausted() const { return spent_ > kLimit; }

  // Short at first, since most answers come at once.
  std::chrono::microseconds NextPause() {
    using std::chrono::microseconds;
    const microseconds pause = std::clamp(spent_, microseconds(50), microseconds(10'000));
    spent_ += pause;
    return pause;
  }

 private:
  std::chrono::microseconds spent_{0};
};

}  // namespace gno::compare
