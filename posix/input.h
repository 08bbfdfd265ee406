// Reading: to the end, or from a descriptor that other processes read too.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>

#include "posix/ids.h"
#include "posix/result.h"
#include "posix/signals.h"

namespace gno::posix {

// Stops early once it has more than `most` bytes, since some input has no end.
Result<std::string> ReadToEnd(Fd fd, size_t most = SIZE_MAX);

// Moves the file offset. ESPIPE for a pipe, a socket or a terminal.
Status SeekBy(Fd fd, off_t distance);

// Waits until a read would return at once, be it with bytes, the end of the input or an error.
// False after `limit`, which may be zero.
Result<bool> AwaitReadable(Fd fd, std::optional<std::chrono::nanoseconds> limit = std::nullopt);

// The same under another signal mask. EINTR once a handler has run.
Status AwaitReadableUnder(Fd fd, SignalSet mask);

// In canonical mode a terminal counts whole lines only, and no ^D.
Result<size_t> QueuedInput(Fd fd);

// The byte that the next read of a file, pipe or socket will give, left for that read. It never
// waits: EAGAIN if no byte is there now. ENOSYS where the host cannot look into a pipe.
Result<char> PeekByte(Fd fd);

}  // namespace gno::posix
