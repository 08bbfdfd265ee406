// Text built without the heap, for signal handlers and for children between fork and exec.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "posix/ids.h"

namespace gno::posix {

// Whatever does not fit in `kCapacity` bytes is dropped.
template <size_t kCapacity>
class FixedText {
 public:
  template <typename... Pieces>
  explicit FixedText(const Pieces&... pieces) {
    Append(pieces...);
  }

  // Each piece is text, an integer or an id.
  template <typename... Pieces>
  void Append(const Pieces&... pieces) {
    (Put(pieces), ...);
    bytes_[size_] = '\0';
  }

  const char* c_str() const { return bytes_; }
  std::string_view view() const { return {bytes_, size_}; }

 private:
  void Put(std::string_view text) {
    const size_t count = std::min(text.size(), kCapacity - size_);
    std::copy_n(text.data(), count, bytes_ + size_);
    size_ += count;
  }

  void Put(long number) {
    if (number < 0) Put("-");
    if (number / 10 != 0) Put(number < 0 ? -(number / 10) : number / 10);
    const char digit = static_cast<char>('0' + (number < 0 ? -(number % 10) : number % 10));
    Put(std::string_view(&digit, 1));
  }

  template <typename Tag>
  void Put(Id<Tag> id) {
    Put(id.value());
  }

  char bytes_[kCapacity + 1];
  size_t size_ = 0;
};

}  // namespace gno::posix
