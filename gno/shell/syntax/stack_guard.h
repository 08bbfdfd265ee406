// Whatever recurses as deep as its input nests asks here first. The limits on nesting multiply, and
// `ulimit -s` may be small, so they alone cannot keep the stack from overflowing.
#pragma once

#include <sys/resource.h>

#include <algorithm>
#include <cstdint>
#include <string>

namespace gno::shell {

class StackGuard {
 public:
  // Call from main, and again when the limit changes. Until then the stack is never low.
  static void Measure() {
    if (top_ == 0) top_ = Here();
    if (rlimit limit{}; getrlimit(RLIMIT_STACK, &limit) == 0) {
      size_ = std::min<std::uintmax_t>(limit.rlim_cur, size_);
    }
    // A quarter may hold the arguments and the environment, and libc needs some of the rest.
    lowest_ = top_ - static_cast<std::uintptr_t>(size_ / 8 * 5);
  }

  static bool IsLow() { return Here() < lowest_; }

  static std::string Complaint() {
    return "nesting is too deep for the stack: the limit is " + std::to_string(size_ >> 10) +
           " KiB";
  }

 private:
  static std::uintptr_t Here() {
    return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  }

  static inline std::uintptr_t top_ = 0;
  static inline std::uintptr_t lowest_ = 0;
  static inline std::uintmax_t size_ = std::uintmax_t{64} << 20;
};

}  // namespace gno::shell
