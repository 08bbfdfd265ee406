// What a line editor needs of its terminal: its size, and quick changes of mode.
#pragma once

#include <termios.h>

#include "posix/ids.h"
#include "posix/result.h"

namespace gno::posix {

struct WindowSize {
  int rows = 0;  // Both are zero where nobody has told the terminal.
  int columns = 0;
};

Result<WindowSize> GetWindowSize(Fd tty);

// As Tcsetattr, but it may skip libc's check of the line's hardware settings, so use this only
// where those stay as they are.
Status SwitchModes(Fd tty, const termios& modes);

}  // namespace gno::posix
