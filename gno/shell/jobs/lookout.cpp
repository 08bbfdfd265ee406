#include "gno/shell/jobs/lookout.h"

#include <utility>

#include "posix/linux/futex.h"
#include "posix/process.h"
#include "posix/signals.h"
#include "posix/terminal.h"

namespace gno::shell {
namespace {

// A job that lasts longer is there for nearly every key, and may have its own use for ^C.
constexpr std::chrono::milliseconds kWatchLength{50};
// The handover is microseconds away, and there is no event for it.
constexpr int kMostLooks = 2000;

}  // namespace

void Lookout::Post() {
  const posix::ScopedSignalBlock blocked(posix::SignalSet::All());
  recalled_ = 0;
  const auto watch = [](void* self) { return static_cast<const Lookout*>(self)->Watch(); };
  const auto process = spawner_.Spawn(watch, this, posix::Spawner::Visibility::kHidden);
  if (process.ok()) process_ = *process;
}

bool Lookout::Recall() {
  const std::optional<posix::Pid> process = std::exchange(process_, std::nullopt);
  if (!process) return false;
  recalled_ = 1;
  posix::WakeSleepers(recalled_);
  posix::Kill(*process, SIGCONT).IgnoreError();  // It may have been stopped with the job.
  const posix::ChildEvent end = posix::Wait(*process, WEXITED | __WALL).value_or({});
  return end.kind == posix::ChildEvent::Kind::kExited && end.value == SIGINT;
}

// Runs in the shell's memory, with every signal blocked.
int Lookout::Watch() const {
  const posix::Pgid shells = posix::Getpgrp();
  for (int looks = 0; looks < kMostLooks && recalled_ == 0; ++looks) {
    const posix::Pgid holder = posix::Tcgetpgrp(tty_).value_or(shells);
    if (holder != shells) {
      // If the job is gone already, so is the need.
      model_.JoinJob(LeaderOf(holder), Placement::kBackground).IgnoreError();
      posix::SleepWhile(recalled_, 0, kWatchLength);
      break;
    }
    posix::Yield();
  }
  return posix::PendingSignals().Contains(SIGINT) ? SIGINT : 0;
}

}  // namespace gno::shell
