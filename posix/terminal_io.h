// What a line editor needs of its terminal: its size, quick changes of mode, and what is waiting.
#pragma once

#include <termios.h>

#include <cstddef>

#include "posix/ids.h"
#include "posix/result.h"

namespace gno::posix {

struct WindowSize {
  int rows = 0;  // Both are zero where nobody has told the terminal.
  int columns = 0;
};

Result<WindowSize> GetWindowSize(Fd tty);

// As Tcsetattr, in one system call. Debian's libc makes three, to check the line's hardware
// settings, so use this only where those stay as they are.
Status SwitchModes(Fd tty, const termios& modes);

// Also for pipes and files. In canonical mode a terminal counts whole lines only, and no ^D.
Result<size_t> QueuedInput(Fd fd);

// Whether a read would return at once, be it with bytes, the end of the input or an error.
Result<bool> IsReadable(Fd fd);

}  // namespace gno::posix
