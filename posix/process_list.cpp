#include "posix/process_list.h"

#include "posix/process.h"

namespace gno::posix {

bool HasEnded(Pid pid) { return Kill(pid, 0).Is(ESRCH) || InspectProcess(pid).value_or({}).zombie; }

Result<bool> IsDescendant(Pid pid, Pid ancestor) {
  // No chain is longer than the most pids there can be; the bound guards against reused ones.
  constexpr int kMostProcesses = 1 << 22;
  for (int depth = 0; depth < kMostProcesses && pid.value() > 1; ++depth) {
    const Result<ProcessInfo> info = InspectProcess(pid);
    if (info.Is(ESRCH)) return ancestor == Getpid() && IsChild(pid);  // It may be hidden.
    if (!info.ok()) return info.error();
    if (info->parent == ancestor) return true;
    pid = info->parent;
  }
  return false;
}

void BecomeExtra() {
  SetDisposition(kExtrasIgnore, SIG_IGN);
  SetDisposition(SignalSet::All() - kExtrasIgnore, SIG_DFL);
}

}  // namespace gno::posix
