#include <sys/resource.h>

#include <cstdint>

#include "posix/helper_process.h"
#include "posix/linux/clone.h"
#include "posix/linux/syscall.h"

namespace gno::posix {
namespace {

constexpr int kHelpersOnly = WEXITED | static_cast<int>(__WCLONE);

#ifdef GNO_SANITIZED
constexpr size_t kStackSize = 32768;
#else
constexpr size_t kStackSize = 2048;
#endif

// A zombie has no memory to write to, but it keeps its limits. A note is the low half of one that
// Linux has not enforced since 2.4, and the high half tells it from a real limit.
constexpr int kNoteResource = RLIMIT_LOCKS;
constexpr uint64_t kNoteTag = 0x6e6f7465;

constinit Cloner cloner;

}  // namespace

bool HelpersAreAvailable() { return !cloner.refused(); }

Result<ChildEvent> RunHelper(int (*body)(void*), void* argument) {
  // The helper borrows this much of the caller's stack while the caller waits.
  alignas(16) char stack[kStackSize];
  const Result<Pid> helper = cloner.Clone(body, argument, stack, CLONE_VM | CLONE_VFORK);
  if (!helper.ok()) return helper.error();
  // clone returns a moment before the helper is a zombie. Were the caller to exec in that
  // moment, the host would send it SIGCHLD after all.
  const Result<ChildEvent> ended = Wait(*helper, kHelpersOnly | WNOWAIT);
  if (!ended.ok()) Wait(*helper, kHelpersOnly).IgnoreError();  // One error is enough.
  return ended;
}

void ReapHelper(Pid helper) {
  // ECHILD: the program reaped it with __WALL, and it is gone as asked.
  Wait(helper, kHelpersOnly | WNOHANG).IgnoreError();
}

ChildEvent OldestHelper() { return Wait(kAnyChild, kHelpersOnly | WNOHANG | WNOWAIT).value_or({}); }

Status SetHelperNote(Pid helper, int note) {
  const rlimit limit{kNoteTag << 32 | static_cast<uint32_t>(note), RLIM_INFINITY};
  return Syscall(SYS_prlimit64, helper, kNoteResource, &limit, nullptr);
}

Result<int> HelperNote(Pid helper) {
  rlimit limit{};
  const Status asked = Syscall(SYS_prlimit64, helper, kNoteResource, nullptr, &limit);
  if (!asked.ok()) return asked.error();
  if (limit.rlim_cur >> 32 != kNoteTag) return Error{ENOENT};
  return static_cast<int>(limit.rlim_cur & UINT32_MAX);
}

}  // namespace gno::posix
