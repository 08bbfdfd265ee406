#include <climits>

#include "compat/runtime/entry.h"
#include "compat/runtime/ipc/sleeper.h"

namespace gno::compat {
namespace {

template <typename Action>
int With(int number, Action action) {
  return Return([&]() -> posix::Result<int> {
    FamilyLock lock;
    Semaphore* const semaphore = lock.ok() ? lock->semaphores.Find(number) : nullptr;
    if (semaphore == nullptr) return posix::Error{EINVAL};
    return action(lock, *semaphore, Channel{Channel::Kind::kSemaphore, number});
  }());
}

}  // namespace

GNOCC_ENTRY int gnocc_screate(int count) {
  if (count < 0) return Fail(ENOMEM);  // As GNO's kernel has it.
  const FamilyLock lock;
  return lock.ok() ? Return(lock->semaphores.Add({.count = count})) : Fail(ENOMEM);
}

GNOCC_ENTRY int gnocc_swait(int number) {
  return With(number, [](FamilyLock& lock, Semaphore& semaphore, Channel channel) {
    if (semaphore.count == 0) return posix::As<int>(Sleep(lock, channel));
    --semaphore.count;
    return posix::Result<int>(0);
  });
}

GNOCC_ENTRY int gnocc_ssignal(int number) {
  return With(number, [](FamilyLock& lock, Semaphore& semaphore, Channel channel) {
    if (semaphore.count == INT_MAX) return posix::Result<int>(posix::Error{EOVERFLOW});
    if (!Serve(lock, channel)) ++semaphore.count;
    return posix::Result<int>(0);
  });
}

GNOCC_ENTRY int gnocc_scount(int number) {
  return With(number, [](FamilyLock& lock, Semaphore& semaphore, Channel channel) {
    return semaphore.count - CountSleepers(lock, channel);
  });
}

// GNO lets the sleepers go as if they had been signalled.
GNOCC_ENTRY int gnocc_sdelete(int number) {
  return With(number, [](FamilyLock& lock, Semaphore& semaphore, Channel channel) {
    semaphore.in_use = false;
    while (Serve(lock, channel)) continue;
    return 0;
  });
}

}  // namespace gno::compat
