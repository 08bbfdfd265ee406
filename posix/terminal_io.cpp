#include "posix/terminal_io.h"

#include <sys/ioctl.h>

#include "posix/host_calls.h"

namespace gno::posix {

Result<WindowSize> GetWindowSize(Fd tty) {
  winsize size{};
  const Status asked = host::Restarting([&] { return host::Ioctl(tty, TIOCGWINSZ, &size); });
  if (!asked.ok()) return asked.error();
  return WindowSize{size.ws_row, size.ws_col};
}

}  // namespace gno::posix
