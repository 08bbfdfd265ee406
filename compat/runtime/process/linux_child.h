// Linux only: a real process that runs in its parent's memory.
//
// A bare clone(CLONE_VM) would also share the parent's thread-local storage: its errno, and the
// cache in which malloc works without a lock. Only pthread_create can make another set that glibc
// accepts. So a thread is started and made to vanish without cleaning up, and one child after
// another sits in the storage that it left.
#pragma once

#include <cstddef>

#include "compat/runtime/process/process.h"
#include "posix/ids.h"
#include "posix/result.h"

namespace gno::compat {

// Runs `body` in a new child, with every signal blocked, on a copy of the `size` bytes at `data`.
// There, ThisProcess() is the record that `prepare` was first shown. `body` must not return.
posix::Result<posix::Pid> StartSharingChild(void (*prepare)(Process& child),
                                            int (*body)(void* data), const void* data, size_t size);

// Frees the stacks of children that have since exited or called exec.
void FreeAbandonedStacks();

}  // namespace gno::compat
