// Signal sets and masks. Everything here is async-signal-safe.
#pragma once

#include <chrono>
#include <csignal>
#include <cstdint>
#include <initializer_list>
#include <optional>

#include "posix/result.h"

namespace gno::posix {

// Any that a host has beyond these are left alone.
inline constexpr int kLastSignal = 64;
// Those above it are real-time signals, or libc's own.
inline constexpr int kLastClassicSignal = 31;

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

  uint64_t bits_ = 0;  // Signal 1 is the lowest.
};

// Both return the mask that the calling thread had before.
SignalSet BlockSignals(SignalSet signals);
SignalSet SetSignalMask(SignalSet mask);

bool IsIgnored(int signal);

SignalSet PendingSignals();
// Removes from the caller whichever of these blocked signals are pending.
void DiscardPending(SignalSet signals);

// Sleeps until one of these blocked signals arrives, and takes it instead of its handler. May
// return empty where some other signal's handler has run.
std::optional<int> TakeSignal(SignalSet signals);

// Sleeps under `mask` until a handler has run, or for `limit`.
void Suspend(SignalSet mask, std::optional<std::chrono::nanoseconds> limit = std::nullopt);

// `handler` may be SIG_DFL or SIG_IGN. A handler interrupts slow calls with EINTR. Signals that
// cannot be caught are left as they are.
void SetDisposition(int signal, void (*handler)(int));
void SetDisposition(SignalSet signals, void (*handler)(int));

// From now on the caller exits with this status when its terminal sends the signal, and takes no
// notice when a process does.
inline constexpr int kStatusAfterKey = 1;
void ExitOnKey(int signal);

class ScopedSignalBlock {
 public:
  explicit ScopedSignalBlock(SignalSet signals)
      : previous_(BlockSignals(signals)),
        added_(signals - previous_ - SignalSet{SIGKILL, SIGSTOP}) {}
  ScopedSignalBlock(const ScopedSignalBlock&) = delete;
  ScopedSignalBlock& operator=(const ScopedSignalBlock&) = delete;
  ~ScopedSignalBlock() {
    if (!added_.empty()) SetSignalMask(previous_);
  }

  SignalSet previous() const { return previous_; }

 private:
  SignalSet previous_;
  SignalSet added_;
};

}  // namespace gno::posix
