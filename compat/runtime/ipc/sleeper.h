// Sleeping on a semaphore, mailbox or port. Whoever has what a sleeper wants hands it over
// directly, first come first served, so no later caller can take it in between.
#pragma once

#include <chrono>
#include <optional>

#include "compat/runtime/process/family.h"
#include "posix/result.h"

namespace gno::compat {

// Releases the lock, and sleeps until another process serves the caller. `offer` is for that
// process, and the result is what it gave. EINTR after a signal handler or at the timeout; EINVAL
// after DismissAll; ENOMEM if too many sleep.
posix::Result<long> Sleep(FamilyLock& lock, Channel channel, long offer = 0,
                          std::optional<std::chrono::milliseconds> timeout = std::nullopt);

// Wakes the first sleeper with `gift`, and returns its offer; nothing if nobody sleeps.
std::optional<long> Serve(const FamilyLock& lock, Channel channel, long gift = 0);

void DismissAll(const FamilyLock& lock, Channel channel);
int CountSleepers(const FamilyLock& lock, Channel channel);

// One call of Sleep.
class Sleeper {
 public:
  explicit Sleeper(SleeperRow& row) : row_(row), asleep_(row.state) {}

  // Ends the sleep, and frees its row. For the sleeping process, and its signal handlers.
  void Wake();
  // Returns when the row changes, or when no time is left.
  void Block(std::optional<std::chrono::nanoseconds> left) const;
  posix::Result<long> outcome() const { return outcome_; }

 private:
  SleeperRow& row_;
  uint32_t asleep_;
  posix::Result<long> outcome_ = posix::Error{EINTR};
};

}  // namespace gno::compat
