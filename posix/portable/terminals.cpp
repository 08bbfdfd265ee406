#include <sys/ioctl.h>
#include <unistd.h>

#include "posix/host_calls.h"
#include "posix/portable/libc_call.h"
#include "posix/terminal.h"
#include "posix/terminal_io.h"

namespace gno::posix {

Status CheckTerminal(Fd fd) {
  termios modes{};
  const Status asked =
      host::Restarting([&] { return CallLibc([&] { return tcgetattr(fd.value(), &modes); }); });
  // Some drivers have their own word for a request that they do not know.
  for (const int unknown_request : {EINVAL, ENODEV, ENOSYS, EOPNOTSUPP}) {
    if (asked.Is(unknown_request)) return Error{ENOTTY};
  }
  return asked;
}

Result<Pgid> Tcgetpgrp(Fd tty) {
  return As<Pgid>(
      host::Restarting([&] { return CallLibc([&] { return tcgetpgrp(tty.value()); }); }));
}

// fstat's number is not the same for a master, its slave and /dev/tty.
Result<int> DeviceNumber(Fd /*tty*/) { return Error{ENOSYS}; }

Result<UniqueFd> ReopenTerminal(Fd tty, int flags) {
  char path[128];
  const int saved_errno = errno;
  const int error = ttyname_r(tty.value(), path, sizeof path);
  errno = saved_errno;
  if (error != 0) return Error{error == ENODEV || error == ENOTTY ? ENOENT : error};
  return Open(path, flags);
}

// The one call under that rule which changes nothing.
Status AwaitForeground(Fd tty) {
  return CallLibc([&] { return tcdrain(tty.value()); });
}

Status SwitchModes(Fd tty, const termios& modes) { return Tcsetattr(tty, modes); }

Result<Sid> host::Tcgetsid(Fd tty) {
#ifdef TIOCGSID
  // An emulator may store no answer, and tcgetsid would then return whatever its stack held.
  pid_t session = 0;
  const Status asked = Ioctl(tty, TIOCGSID, &session);
  if (!asked.ok()) return asked.error();
  return Sid(session);
#else
  return As<Sid>(CallLibc([&] { return tcgetsid(tty.value()); }));
#endif
}

Status host::Tcsetpgrp(Fd tty, Pgid group) {
  return CallLibc([&] { return tcsetpgrp(tty.value(), group.value()); });
}

}  // namespace gno::posix
