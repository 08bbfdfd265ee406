// 128 bits that stand for a state, so that a search need not keep the states that it has seen.
// Among a billion states, two share a fingerprint with a chance of about 1 in 10^21.
#pragma once

#include <cstdint>
#include <utility>

namespace gno::compare {

class Fingerprint {
 public:
  template <typename... Values>
  void Add(Values... values) {
    (AddWord(static_cast<uint64_t>(values)), ...);
  }

  std::pair<uint64_t, uint64_t> value() const { return {first_, second_}; }

 private:
  // Multiplying by an odd number spreads bits upward, and the shift brings them down again.
  static uint64_t Stir(uint64_t bits, uint64_t odd) {
    bits = (bits ^ bits >> 32) * odd;
    return (bits ^ bits >> 29) * odd;
  }

  void AddWord(uint64_t word) {
    first_ = Stir(first_ ^ word, 0x9e3779b97f4a7c15);
    second_ = Stir(second_ + word, 0xc2b2ae3d27d4eb4f);
  }

  uint64_t first_ = 1;
  uint64_t second_ = 2;
};

}  // namespace gno::compare
