// The quickest child that the host can safely give: one that runs in its parent's memory until it
// execs, or else a fork.
//
// As with vfork, no address space need be copied. Unlike with vfork the parent runs on, so it
// cannot be left waiting for a child that was stopped before its exec.
#pragma once

#include <sys/types.h>

#include <atomic>

#include "posix/ids.h"
#include "posix/mapping.h"
#include "posix/result.h"

namespace gno::posix {

// Serves one child at a time, and must outlive that child's use of it.
class Spawner {
 public:
  // A hidden child raises no SIGCHLD, and only a wait with kHiddenChildrenToo sees it. Where
  // the child is a fork, it is an ordinary one all the same.
  enum class Visibility { kOrdinary, kHidden };

  // The child exits with what `body` returns. `body` may use neither the heap nor errno, and the
  // caller must have every signal blocked, or its handlers could run in the child.
  Result<Pid> Spawn(int (*body)(void*), void* argument,
                    Visibility visibility = Visibility::kOrdinary);

  // Until this is false, leave alone whatever the child reads.
  bool busy() const { return busy_ != 0; }

 private:
  // ENOSYS where the host cannot.
  Result<Pid> SpawnInOwnMemory(int (*body)(void*), void* argument, Visibility visibility);

  Mapping stack_;
  std::atomic<pid_t> busy_ = 0;  // The kernel clears it when the child execs or ends.
};

}  // namespace gno::posix
