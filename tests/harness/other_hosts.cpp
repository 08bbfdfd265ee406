#include "tests/harness/other_hosts.h"

#include <fcntl.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>

#include <sstream>

#include "posix/process.h"
#include "posix/process_list.h"
#include "tests/harness/temp_dir.h"

namespace gno::test {
namespace {

constexpr int kFreeBsdNoPid = 100'000;

bool IsIoctl(const FailedCall& call, unsigned long request) {
  return call.number == SYS_ioctl && call.arguments[1] == request;
}

// Forks and threads are all that any of these hosts has.
bool IsUnusualClone(const FailedCall& call) {
  const unsigned long flags = call.arguments[0];
  return call.number == SYS_clone && (flags & CLONE_THREAD) == 0 &&
         ((flags & CSIGNAL) != SIGCHLD || (flags & (CLONE_VM | CLONE_VFORK)) == CLONE_VM);
}

bool NamesAZombie(const FailedCall& call) {
  const posix::Pid subject(static_cast<int>(call.arguments[0]));
  return (call.number == SYS_setpgid || call.number == SYS_getpgid || call.number == SYS_getsid) &&
         subject != posix::Pid() && posix::InspectProcess(subject).value_or({}).zombie;
}

bool IsVanished(int group) { return group > 0 && !posix::GroupExists(posix::Pgid(group)); }

int TerminalsGroupOf(posix::Pid process) {
  const std::string stat = ReadFile("/proc/" + std::to_string(process.value()) + "/stat");
  std::istringstream fields(stat.substr(stat.rfind(')') + 1));
  std::string field = "0";
  for (int passed = 0; passed < 6; ++passed) fields >> field;
  return std::stoi(field);
}

}  // namespace

CallRule RuleOfHost(const std::string& host) {
  return [host](const FailedCall& call) -> std::optional<Answer> {
    if (IsUnusualClone(call)) return Answer{EINVAL};
    if (host == "qemu") {
      return IsIoctl(call, TIOCGSID) ? std::optional(Answer{0, 0}) : std::nullopt;
    }
    if (NamesAZombie(call)) return Answer{ESRCH};
    if (call.number == SYS_fcntl && call.arguments[1] == F_OFD_SETLK) return Answer{EINVAL};
    if (IsIoctl(call, TIOCSPGRP) && IsVanished(PointedTo(call))) {
      return Answer{host == "macOS" ? EINVAL : EPERM};
    }
    if (host == "FreeBSD" && IsIoctl(call, TIOCGPGRP) &&
        IsVanished(TerminalsGroupOf(call.caller))) {
      return Answer{0, kFreeBsdNoPid};
    }
    return std::nullopt;
  };
}

}  // namespace gno::test
