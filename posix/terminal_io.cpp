#include "posix/terminal_io.h"

#include <sys/ioctl.h>

#include "posix/linux/syscall.h"
#include "posix/terminal.h"

namespace gno::posix {

Result<WindowSize> GetWindowSize(Fd tty) {
  winsize size{};
  const Status asked = RestartingSyscall(SYS_ioctl, tty, TIOCGWINSZ, &size);
  if (!asked.ok()) return asked.error();
  return WindowSize{size.ws_row, size.ws_col};
}

Status SwitchModes(Fd tty, const termios& modes) {
#if defined(__x86_64__) || defined(__aarch64__)
  // Here the kernel's structure is the start of libc's.
  return RestartingSyscall(SYS_ioctl, tty, TCSETS, &modes);
#else
  return Tcsetattr(tty, modes);
#endif
}

}  // namespace gno::posix
