#include "posix/terminal.h"

#include <sys/ioctl.h>

#include "posix/linux/syscall.h"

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
Result<Sid> Tcgetsid(Fd tty) { return QueryId<Sid>(tty, TIOCGSID); }

Status Tcsetpgrp(Fd tty, Pgid group) {
  // Linux reads the group's session from its newest member, without a lock, and says EPERM if that
  // member is reaped in the same moment. The next try finds another member.
  constexpr int kMostTries = 8;
  const pid_t id = group.value();
  Status outcome = Error{EPERM};
  for (int tries = 0; outcome.Is(EPERM) && tries < kMostTries; ++tries) {
    outcome = RestartingSyscall(SYS_ioctl, tty, TIOCSPGRP, &id);
  }
  return outcome;
}

Result<int> DeviceNumber(Fd tty) { return QueryId<int>(tty, TIOCGDEV); }

Status AwaitForeground(Fd tty) {
  // Linux applies the rule before it finds that there is no such group, and says ENOTTY for EIO.
  const pid_t no_such_group = -1;
  const Status checked = Syscall(SYS_ioctl, tty, TIOCSPGRP, &no_such_group);
  if (checked.Is(ENOTTY)) return Error{EIO};
  return checked.Is(EINVAL) ? Status() : checked;
}

Status AcquireControllingTerminal(Fd tty) {
  return RestartingSyscall(SYS_ioctl, tty, TIOCSCTTY, 0);
}

Status ReleaseControllingTerminal(Fd tty) { return RestartingSyscall(SYS_ioctl, tty, TIOCNOTTY); }

Result<termios> Tcgetattr(Fd tty) {
  termios modes{};
  if (::tcgetattr(tty.value(), &modes) != 0) return Error{errno};
  return modes;
}

Status Tcsetattr(Fd tty, const termios& modes) {
  while (::tcsetattr(tty.value(), TCSANOW, &modes) != 0) {
    if (errno != EINTR) return Error{errno};
  }
  return {};
}

}  // namespace gno::posix
