// Keeping track of processes that are not the caller's own children. Each of these gives ENOSYS
// where the host has no way.
#pragma once

#include "posix/ids.h"
#include "posix/result.h"

namespace gno::posix {

// From now on the caller, not init, becomes the parent of its orphaned descendants.
Status AdoptOrphans();

// The signal that stopped a stopped process or killed a zombie, without taking the news from its
// parent. Zero for a zombie that exited.
Result<int> LastSignalOf(Pid pid);

}  // namespace gno::posix
