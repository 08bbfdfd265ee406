#include "gno/shell/jobs/launch_gate.h"

#include <new>

#include "posix/process.h"
#include "posix/shared_word.h"

namespace gno::shell {
namespace {

// One word holds the number of the launch, three flags, and how many have yet to arrive.
constexpr uint32_t kCountMask = (1U << 21) - 1;
constexpr uint32_t kStageWaiting = 1U << 21;
constexpr uint32_t kStageHasArrived = 1U << 22;
constexpr uint32_t kShellWaiting = 1U << 23;
constexpr uint32_t kOneLaunch = 1U << 24;

// How long a sleeper goes before it looks whether those it waits for are still alive.
constexpr std::chrono::milliseconds kLookInterval{20};

uint32_t Missing(uint32_t word) { return word & kCountMask; }
uint32_t LaunchOf(uint32_t word) { return word & ~(kOneLaunch - 1); }
bool IsClosedFor(uint32_t launch, uint32_t word) {
  return LaunchOf(word) == launch && Missing(word) > 0;
}

void CountArrival(std::atomic<uint32_t>& word, uint32_t launch, uint32_t flag) {
  uint32_t before = word;
  while (IsClosedFor(launch, before)) {
    if (!word.compare_exchange_weak(before, (before - 1) | flag)) continue;
    const uint32_t missing = Missing(before) - 1;
    const bool shells_turn = (before & kShellWaiting) != 0 && missing == 1;
    const bool stages_turn =
        (before & kStageWaiting) != 0 && (missing == 0 || (flag & ~before) != 0);
    if (shells_turn || stages_turn) posix::WakeSleepers(word);
    return;
  }
}

}  // namespace

posix::Status LaunchGate::Ticket::CheckShell() const {
  return posix::Getppid() == shell_ ? posix::Status() : posix::Error{EOWNERDEAD};
}

posix::Status LaunchGate::Ticket::Pass() const {
  CountArrival(*word_, launch_, kStageHasArrived);
  return AwaitOpeningOr(0);
}

posix::Status LaunchGate::Ticket::AwaitFirstArrival() const {
  const posix::Status waited = AwaitOpeningOr(kStageHasArrived);
  return waited.ok() ? CheckShell() : waited;
}

posix::Status LaunchGate::Ticket::AwaitOpeningOr(uint32_t flag) const {
  for (uint32_t seen = *word_; IsClosedFor(launch_, seen) && (seen & flag) == 0; seen = *word_) {
    if (const posix::Status alive = CheckShell(); !alive.ok()) return alive;
    if (word_->compare_exchange_strong(seen, seen | kStageWaiting)) {
      posix::SleepWhile(*word_, seen | kStageWaiting, kLookInterval);
    }
  }
  return {};
}

LaunchGate::Ticket LaunchGate::Ticket::Next() const {
  Ticket next = *this;
  next.launch_ += kOneLaunch;
  return next;
}

LaunchGate::LaunchGate(posix::Mapping memory) : memory_(std::move(memory)) {
  current_.word_ = new (memory_.bytes().data()) std::atomic<uint32_t>(0);
  current_.shell_ = posix::Getpid();
}

LaunchGate::Ticket LaunchGate::Close(size_t stages) {
  current_ = current_.Next();
  const uint32_t closed = current_.launch_ | Missing(static_cast<uint32_t>(stages) + 1);
  if (Missing(current_.word_->exchange(closed)) > 0) posix::WakeSleepers(*current_.word_);
  return current_;
}

void LaunchGate::Arrive() { CountArrival(*current_.word_, current_.launch_, 0); }

void LaunchGate::Open() {
  *current_.word_ = current_.launch_;
  posix::WakeSleepers(*current_.word_);
}

bool LaunchGate::IsOpen() const { return Missing(*current_.word_) == 0; }

uint32_t LaunchGate::CurrentLaunch() const { return LaunchOf(*current_.word_); }

bool LaunchGate::AwaitStages() {
  std::atomic<uint32_t>& word = *current_.word_;
  const uint32_t seen = word |= kShellWaiting;
  if (Missing(seen) > 1) posix::SleepWhile(word, seen, kLookInterval);
  return Missing(word) <= 1;
}

}  // namespace gno::shell
