// What a line editor asks about its terminal: the input that is waiting, and the window's size.
#pragma once

#include <cstddef>

#include "posix/ids.h"
#include "posix/result.h"

namespace gno::posix {

struct WindowSize {
  int rows = 0;  // Both are zero where nobody has told the terminal.
  int columns = 0;
};

Result<WindowSize> GetWindowSize(Fd tty);

// Also for pipes and files. In canonical mode a terminal counts whole lines only, and no ^D.
Result<size_t> QueuedInput(Fd fd);

// Whether a read would return at once, be it with bytes, the end of the input or an error.
Result<bool> IsReadable(Fd fd);

}  // namespace gno::posix
