#include "posix/terminal.h"

#include <sys/ioctl.h>

#include "posix/host_calls.h"
#include "posix/process.h"

namespace gno::posix {
namespace {

Status Command(Fd tty, unsigned long request) {
  return host::Restarting([&] { return host::Ioctl(tty, request, nullptr); });
}

// No two sessions have one group, so the terminal's group tells whose the terminal is.
Result<Sid> InferSession(Fd tty) {
  constexpr int kMostLooks = 8;
  const Result<UniqueFd> own = Open("/dev/tty", O_RDONLY | O_NONBLOCK);
  Pgid group;
  // The group may change between the two questions.
  for (int looks = 0; looks < kMostLooks; ++looks) {
    const Result<Pgid> holder = Tcgetpgrp(tty);
    if (!holder.ok()) return holder.error();
    group = *holder;
    if (!own.ok()) break;
    if (const Result<Pgid> own_holder = Tcgetpgrp(own->get());
        own_holder.ok() && *own_holder == group) {
      return Getsid();
    }
  }
  if (group == Pgid()) return Sid();
  const Result<Sid> leaders = Getsid(LeaderOf(group));
  if (!leaders.ok() && (own.Is(EMFILE) || own.Is(ENFILE))) return own.error();
  // A caller with no terminal may have taken that id with it, out of the terminal's session.
  if (own.Is(ENXIO) && leaders.value_or({}) == Getsid()) return Sid();
  return leaders.value_or({});
}

}  // namespace

Result<Sid> Tcgetsid(Fd tty) {
  const Result<Sid> session = host::Restarting([&] { return host::Tcgetsid(tty); });
  // qemu-user answers zero for every session, and some libcs ask the group's leader, dead or not.
  const bool unsure = session.ok() ? *session == Sid() && Getsid() != Sid() : session.Is(ESRCH);
  return unsure ? InferSession(tty) : session;
}

Result<Pgid> ControllingTerminalsGroup() {
  const Result<UniqueFd> terminal = Open("/dev/tty", O_RDONLY | O_NONBLOCK);
  if (terminal.Is(ENXIO) || terminal.Is(EIO)) return Pgid();
  if (!terminal.ok()) return terminal.error();
  return Tcgetpgrp(terminal->get());
}

Status Tcsetpgrp(Fd tty, Pgid group) {
  // Linux reads the group's session from its newest member, without a lock, and says EPERM if that
  // member is reaped in the same moment. The next try finds another member.
  constexpr int kMostTries = 8;
  Status outcome = Error{EPERM};
  for (int tries = 0; outcome.Is(EPERM) && tries < kMostTries; ++tries) {
    outcome = host::Restarting([&] { return host::Tcsetpgrp(tty, group); });
  }
  return outcome;
}

Status AcquireControllingTerminal(Fd tty) { return Command(tty, TIOCSCTTY); }
Status ReleaseControllingTerminal(Fd tty) { return Command(tty, TIOCNOTTY); }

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
