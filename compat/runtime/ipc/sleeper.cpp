#include "compat/runtime/ipc/sleeper.h"

#include "compat/runtime/process/process.h"
#include "posix/clock.h"
#include "posix/process.h"
#include "posix/shared_word.h"

namespace gno::compat {
namespace {

// A row's state is one of these, or kAsleep plus its ticket. The ticket makes each sleep's state
// unique, so that a process cannot go to sleep on a row that has since passed to another.
constexpr uint32_t kFree = 0;
constexpr uint32_t kServed = 1;
constexpr uint32_t kDismissed = 2;
constexpr uint32_t kAsleep = uint32_t{1} << 31;

bool SleepsOn(const SleeperRow& row, Channel channel) {
  return row.state >= kAsleep && row.channel == channel;
}

SleeperRow* FindFreeRow(const FamilyLock& lock) {
  for (SleeperRow& row : lock->sleepers) {
    if (row.state == kFree) return &row;
  }
  if (SleeperRow* const row = lock->sleepers.Grow()) return row;
  for (SleeperRow& row : lock->sleepers) {
    if (!IsAlive(row.pid)) return &row;
  }
  return nullptr;
}

SleeperRow* FindFirst(const FamilyLock& lock, Channel channel) {
  SleeperRow* first = nullptr;
  for (SleeperRow& row : lock->sleepers) {
    if (SleepsOn(row, channel) && (first == nullptr || row.ticket < first->ticket)) first = &row;
  }
  return first;
}

// False if the sleeper was interrupted just now, or has been killed.
bool Rouse(SleeperRow& row, uint32_t verdict) {
  uint32_t state = row.state;
  if (state < kAsleep || !row.state.compare_exchange_strong(state, verdict)) return false;
  if (posix::WakeSleepers(row.state)) return true;
  // It was not in the kernel: on its way there, or stopped, or dead without taking the verdict.
  return IsAlive(row.pid) || row.state.exchange(kFree) == kFree;
}

}  // namespace

void Sleeper::Wake() {
  uint32_t state = asleep_;
  if (row_.state.compare_exchange_strong(state, kFree)) return;
  outcome_ = state == kServed ? posix::Result<long>(row_.value) : posix::Error{EINVAL};
  row_.state = kFree;
}

void Sleeper::Block(std::optional<std::chrono::nanoseconds> left) const {
  const std::chrono::nanoseconds deadline =
      posix::Now() + left.value_or(std::chrono::nanoseconds());
  while (row_.state == asleep_ && (!left || left->count() > 0)) {
    posix::SleepWhile(row_.state, asleep_, left);
    if (left) left = deadline - posix::Now();
  }
}

posix::Result<long> Sleep(FamilyLock& lock, Channel channel, long offer,
                          std::optional<std::chrono::milliseconds> timeout) {
  SleeperRow* const row = FindFreeRow(lock);
  if (row == nullptr) return posix::Error{ENOMEM};
  row->ticket = ++lock->tickets;
  row->pid = posix::Getpid();
  row->channel = channel;
  row->value = offer;
  row->state = kAsleep | static_cast<uint32_t>(row->ticket);

  // From here on a handler ends the sleep, even one that runs before the sleep has begun.
  Sleeper sleeper(*row);
  ThisProcess().sleeper = &sleeper;
  lock.Release();
  sleeper.Block(timeout);

  const posix::ScopedSignalBlock blocked(posix::SignalSet::All());
  if (ThisProcess().sleeper.exchange(nullptr) != nullptr) sleeper.Wake();
  return sleeper.outcome();
}

std::optional<long> Serve(const FamilyLock& lock, Channel channel, long gift) {
  while (SleeperRow* const row = FindFirst(lock, channel)) {
    const long offer = std::exchange(row->value, gift);
    if (Rouse(*row, kServed)) return offer;
  }
  return std::nullopt;
}

void DismissAll(const FamilyLock& lock, Channel channel) {
  for (SleeperRow& row : lock->sleepers) {
    if (SleepsOn(row, channel)) Rouse(row, kDismissed);
  }
}

int CountSleepers(const FamilyLock& lock, Channel channel) {
  int count = 0;
  for (const SleeperRow& row : lock->sleepers) {
    if (SleepsOn(row, channel) && IsAlive(row.pid)) ++count;
  }
  return count;
}

}  // namespace gno::compat
