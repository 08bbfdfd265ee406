// Signal sets and masks. Everything here is async-signal-safe.
#pragma once

#include <csignal>
#include <cstdint>
#include <initializer_list>

#include "posix/result.h"

namespace gno::posix {

inline constexpr int kLastSignal = 64;

class SignalSet {
 public:
  constexpr SignalSet() = default;
  constexpr SignalSet(std::initializer_list<int> signals) {
    for (const int signal : signals) Add(signal);
  }
  static constexpr SignalSet All() { return FromBits(~uint64_t{0}); }

  constexpr void Add(int signal) { bits_ |= Bit(signal); }
  constexpr void Remove(int signal) { bits_ &= ~Bit(signal); }
  constexpr bool Contains(int signal) const { return (bits_ & Bit(signal)) != 0; }
  constexpr bool empty() const { return bits_ == 0; }
  constexpr bool operator==(const SignalSet&) const = default;
  constexpr SignalSet operator|(SignalSet other) const { return FromBits(bits_ | other.bits_); }
  constexpr SignalSet operator&(SignalSet other) const { return FromBits(bits_ & other.bits_); }
  constexpr SignalSet operator-(SignalSet other) const { return FromBits(bits_ & ~other.bits_); }

 private:
  static constexpr uint64_t Bit(int signal) {
    return signal >= 1 && signal <= kLastSignal ? uint64_t{1} << (signal - 1) : 0;
  }
  static constexpr SignalSet FromBits(uint64_t bits) {
    SignalSet set;
    set.bits_ = bits;
    return set;
  }

  uint64_t bits_ = 0;  // Laid out as the kernel's own set.
};

// Both return the mask that the calling thread had before.
SignalSet BlockSignals(SignalSet signals);
SignalSet SetSignalMask(SignalSet mask);

bool IsIgnored(int signal);

SignalSet PendingSignals();
// Removes from the caller whichever of these blocked signals are pending.
void DiscardPending(SignalSet signals);

// Sleeps under `mask` until a handler has run.
void Suspend(SignalSet mask);
// Makes a signal that the caller took pending again, with all that came with it.
Status Requeue(const siginfo_t& signal);

class ScopedSignalBlock {
 public:
  explicit ScopedSignalBlock(SignalSet signals) : previous_(BlockSignals(signals)) {}
  ScopedSignalBlock(const ScopedSignalBlock&) = delete;
  ScopedSignalBlock& operator=(const ScopedSignalBlock&) = delete;
  ~ScopedSignalBlock() { SetSignalMask(previous_); }

  SignalSet previous() const { return previous_; }

 private:
  SignalSet previous_;
};

}  // namespace gno::posix
