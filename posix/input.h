// Reading from a descriptor that other processes read too.
#pragma once

#include <sys/types.h>

#include "posix/ids.h"
#include "posix/result.h"

namespace gno::posix {

// Moves the file offset. ESPIPE for a pipe, a socket or a terminal.
Status SeekBy(Fd fd, off_t distance);

// Waits until a read would not block.
Status AwaitReadable(Fd fd);

// The byte that the next read of a file, pipe or socket will give, left for that read. It never
// waits: EAGAIN if no byte is there now.
Result<char> PeekByte(Fd fd);

}  // namespace gno::posix
