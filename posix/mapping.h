// Anonymous memory, zeroed.
#pragma once

#include <cstddef>
#include <span>
#include <utility>

#include "posix/result.h"

namespace gno::posix {

class Mapping {
 public:
  // Forked children see the same memory, and not a copy.
  static Result<Mapping> Shared(size_t size);
  // The lowest page faults, so that an overflow cannot reach other memory.
  static Result<Mapping> Stack(size_t size);

  Mapping() = default;
  Mapping(Mapping&& other) noexcept : bytes_(std::exchange(other.bytes_, {})) {}
  Mapping& operator=(Mapping&& other) noexcept {
    std::swap(bytes_, other.bytes_);
    return *this;
  }
  ~Mapping();

  std::span<char> bytes() const { return bytes_; }

 private:
  static Result<Mapping> Map(size_t size, int flags);

  std::span<char> bytes_;
};

}  // namespace gno::posix
