#include "posix/terminal_io.h"

#include <poll.h>
#include <sys/ioctl.h>

#include <algorithm>
#include <ctime>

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

Result<size_t> QueuedInput(Fd fd) {
  int count = 0;
  const Status asked = RestartingSyscall(SYS_ioctl, fd, FIONREAD, &count);
  if (!asked.ok()) return asked.error();
  return static_cast<size_t>(std::max(count, 0));
}

Result<bool> IsReadable(Fd fd) {
  pollfd input{fd.value(), POLLIN, 0};
  timespec at_once{};
  return As<bool>(RestartingSyscall(SYS_ppoll, &input, 1, &at_once, nullptr, 0));
}

}  // namespace gno::posix
