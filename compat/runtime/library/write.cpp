// write. In CRMOD, GNO's terminal driver turns CR into a new line; no mode of the host's does.
#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <string_view>

#include "compat/runtime/entry.h"
#include "compat/runtime/terminal/console.h"

namespace gno::compat {
namespace {

// What goes to a master is typed, not shown. A write that must not block has to report exactly how
// much it wrote, so that is left alone too.
bool IsScreen(int fd) {
  const int caller_errno = errno;
  unsigned number = 0;
  const bool is_screen = isatty(fd) != 0 && ioctl(fd, TIOCGPTN, &number) != 0 &&
                         (fcntl(fd, F_GETFL) & O_NONBLOCK) == 0;
  errno = caller_errno;
  return is_screen;
}

}  // namespace

GNOCC_ENTRY ssize_t gnocc_write(int fd, const char* bytes, size_t size) {
  static constinit thread_local char last = '\0';
  const std::string_view text(bytes, bytes != nullptr ? size : 0);
  const bool has_return = text.find('\r') != text.npos || (last == '\r' && text.starts_with('\n'));
  if (has_return && IsScreen(fd))
    return WriteLines(fd, text, last) ? static_cast<ssize_t>(size) : -1;
  last = '\0';
  return write(fd, bytes, size);
}

}  // namespace gno::compat
