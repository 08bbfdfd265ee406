#include "posix/linux/helper_process.h"

#include <sched.h>

namespace gno::posix {
namespace {

constexpr int kHelpersOnly = WEXITED | static_cast<int>(__WCLONE);

#ifdef GNO_SANITIZED
constexpr size_t kStackSize = 32768;
#else
constexpr size_t kStackSize = 2048;
#endif

}  // namespace

Result<ChildEvent> RunHelper(int (*body)(void*), void* argument) {
  // The helper borrows this much of the caller's stack while the caller waits.
  alignas(16) char stack[kStackSize];
  const int saved_errno = errno;
  const int pid = clone(body, stack + sizeof stack, CLONE_VM | CLONE_VFORK, argument);
  if (pid < 0) return Error{std::exchange(errno, saved_errno)};
  // clone returns a moment before the helper is a zombie. Were the caller to exec in that
  // moment, the host would send it SIGCHLD after all.
  const Result<ChildEvent> ended = Wait(Pid(pid), kHelpersOnly | WNOWAIT);
  if (!ended.ok()) Wait(Pid(pid), kHelpersOnly).IgnoreError();  // One error is enough.
  return ended;
}

void ReapHelper(Pid helper) {
  // ECHILD: the program reaped it with __WALL, and it is gone as asked.
  Wait(helper, kHelpersOnly | WNOHANG).IgnoreError();
}

ChildEvent OldestHelper() { return Wait(kAnyChild, kHelpersOnly | WNOHANG | WNOWAIT).value_or({}); }

}  // namespace gno::posix
