// Anonymous memory, zeroed.
#pragma once

#include <cstddef>
#include <span>
#include <utility>

#include "posix/result.h"

namespace gno::posix {

class Mapping {
 public:
  static Result<Mapping> Private(size_t size);
  // Forked children see the same memory, and not a copy.
  static Result<Mapping> Shared(size_t size);
  // The pages below it fault, so that an overflow cannot reach other memory. Only those that are
  // touched cost anything.
  static Result<Mapping> Stack(size_t size);

  Mapping() = default;
  Mapping(Mapping&& other) noexcept { *this = std::move(other); }
  Mapping& operator=(Mapping&& other) noexcept {
    std::swap(pages_, other.pages_);
    std::swap(guard_size_, other.guard_size_);
    return *this;
  }
  ~Mapping();

  std::span<char> bytes() const { return pages_.subspan(guard_size_); }
  // Leaves the memory mapped, until Unmap or the end of the process.
  void Keep() {
    pages_ = {};
    guard_size_ = 0;
  }
  static void Unmap(std::span<char> kept);

 private:
  static Result<Mapping> Map(size_t size, int flags);

  std::span<char> pages_;
  size_t guard_size_ = 0;
};

}  // namespace gno::posix
