#include <sys/ioctl.h>

#include "posix/fixed_text.h"
#include "posix/host_calls.h"
#include "posix/linux/syscall.h"
#include "posix/terminal.h"
#include "posix/terminal_io.h"

namespace gno::posix {
namespace {

template <typename T>
Result<T> QueryId(Fd tty, unsigned long request) {
  pid_t id = 0;
  const Status asked = RestartingSyscall(SYS_ioctl, tty, request, &id);
  if (!asked.ok()) return asked.error();
  return T(id);
}

}  // namespace

Status CheckTerminal(Fd fd) {
  termios modes{};
  const Status asked = RestartingSyscall(SYS_ioctl, fd, TCGETS, &modes);
  // Some drivers have their own word for a request that they do not know.
  if (asked.Is(EINVAL) || asked.Is(ENOSYS) || asked.Is(EOPNOTSUPP)) return Error{ENOTTY};
  return asked;
}

Result<Pgid> Tcgetpgrp(Fd tty) { return QueryId<Pgid>(tty, TIOCGPGRP); }
Result<int> DeviceNumber(Fd tty) { return QueryId<int>(tty, TIOCGDEV); }

Result<UniqueFd> ReopenTerminal(Fd tty, int flags) {
  return Open(FixedText<32>("/proc/self/fd/", tty).c_str(), flags);
}

Status AwaitForeground(Fd tty) {
  // Linux applies the rule before it finds that there is no such group, and says ENOTTY for EIO.
  const Status checked = host::Tcsetpgrp(tty, Pgid(-1));
  if (checked.Is(ENOTTY)) return Error{EIO};
  return checked.Is(EINVAL) ? Status() : checked;
}

// One system call, where Debian's libc makes three. The kernel's structure is the start of libc's.
Status SwitchModes(Fd tty, const termios& modes) {
  return RestartingSyscall(SYS_ioctl, tty, TCSETS, &modes);
}

Result<Sid> host::Tcgetsid(Fd tty) { return QueryId<Sid>(tty, TIOCGSID); }

Status host::Tcsetpgrp(Fd tty, Pgid group) {
  const pid_t id = group.value();
  return Syscall(SYS_ioctl, tty, TIOCSPGRP, &id);
}

}  // namespace gno::posix
