#pragma once

#include <sys/types.h>

namespace gno::compat {

// The host's fork, with the runtime's books kept. Sets errno.
pid_t CopyingFork();

}  // namespace gno::compat
