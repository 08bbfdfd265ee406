// Standard output and error, and the end of a process, which must flush the right ones.
#pragma once

#include <cstdio>

#include "compat/runtime/process/process.h"

namespace gno::compat {

FILE* StandardOutput();
FILE* StandardError();

// A child has descriptors of its own, so bytes in a shared buffer could leave by the wrong one.
void GiveOwnStreams(Process& child);

// Before exec. On GNO a child's output was in its parent's buffer, and so outlived it.
void FlushChildStreams();

// exit, except that a forked child leaves its parent's streams and atexit functions alone.
[[noreturn]] void ExitProcess(int status);

}  // namespace gno::compat
