#include "gno/shell/jobs/lookout.h"

#include <utility>

#include "posix/helper_process.h"
#include "posix/process_list.h"

namespace gno::shell {

using Event = posix::ChildEvent::Kind;

void Lookout::PostIn(posix::Pgid group) {
  if (process_ && posix::Setpgid(*process_, group).ok()) return;
  Dismiss();
  const posix::ScopedSignalBlock blocked(posix::SignalSet::All());
  const auto watch = [](void* self) { return static_cast<const Lookout*>(self)->Watch(); };
  const auto process = spawner_.Spawn(watch, this, posix::Spawner::Visibility::kHidden);
  if (!process.ok()) return;
  process_ = *process;
  posix::Setpgid(*process, group).IgnoreError();
}

bool Lookout::Recall() {
  if (process_) {
    posix::Setpgid(*process_, GroupLedBy(*process_)).IgnoreError();  // It may have ended.
    const int options = WEXITED | WSTOPPED | WNOHANG | posix::kHiddenChildrenToo;
    Record(posix::Wait(*process_, options).value_or({}));
  }
  return std::exchange(heard_, false);
}

void Lookout::Dismiss() {
  const std::optional<posix::Pid> process = std::exchange(process_, std::nullopt);
  heard_ = false;
  if (!process || !posix::IsChild(*process)) return;  // A subshell has its parent's.
  posix::Kill(*process, SIGKILL).IgnoreError();
  posix::Wait(*process, WEXITED | posix::kHiddenChildrenToo).IgnoreError();
}

void Lookout::Record(const posix::ChildEvent& event) {
  if (event.pid != process_ || event.kind == Event::kContinued) return;
  if (event.kind == Event::kStopped) return Dismiss();
  process_.reset();
  heard_ = event.kind == Event::kExited && event.value == posix::kStatusAfterKey;
}

// May run in the shell's memory. It ends by itself when the launches do: a job that lasts longer
// is there for nearly every key, and may have its own use for ^C.
int Lookout::Watch() const {
  constexpr std::chrono::milliseconds kQuietTime{25};
  posix::BecomeExtra();
  posix::ExitOnKey(SIGINT);  // A job may well send it to its own group, as `timeout` does.
  posix::LetGoOfFiles();
  uint32_t launch = 0;
  do {
    launch = gate_.CurrentLaunch();
    posix::Suspend(posix::SignalSet::All() - posix::SignalSet{SIGINT}, kQuietTime);
  } while (gate_.CurrentLaunch() != launch);
  return 0;
}

}  // namespace gno::shell
