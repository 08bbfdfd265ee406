#include "gno/core/membership.h"

#include "posix/process.h"
#include "posix/process_list.h"

namespace gno::core {

using posix::Pid;
using posix::Result;

namespace {

Result<bool> AnyMemberIsNot(posix::Pgid group, Result<bool> (*is_excused)(Pid)) {
  // Group zero is outside the caller's PID namespace, and so are its members.
  if (group == posix::Pgid()) return true;
  if (!posix::GroupExists(group)) return false;
  posix::ProcessList processes(posix::Getsid());
  bool seen = false;
  while (const std::optional<posix::ProcessInfo> process = processes.Next()) {
    if (process->group != group) continue;
    seen = true;
    if (!process->live()) continue;
    const Result<bool> excused = is_excused(process->pid);
    if (!excused.ok()) return excused;
    // A member that was reaped just now has no ancestors either.
    if (!*excused && !posix::Kill(process->pid, 0).Is(ESRCH)) return true;
  }
  if (processes.status().Is(ENOSYS)) return true;
  if (!processes.status().ok()) return processes.status().error();
  // Something keeps the group in being. If the list has not shown it, it is hidden.
  return !seen && processes.may_be_incomplete() && posix::GroupExists(group);
}

}  // namespace

Result<bool> HasLiveMember(posix::Pgid group) {
  return AnyMemberIsNot(group, [](Pid) -> Result<bool> { return false; });
}

Result<bool> HasLiveMemberBesidesCaller(posix::Pgid group) {
  return AnyMemberIsNot(group, [](Pid pid) -> Result<bool> { return pid == posix::Getpid(); });
}

Result<bool> HasLiveMemberOutsideDescendants(posix::Pgid group) {
  return AnyMemberIsNot(group, [](Pid pid) { return posix::IsDescendant(pid, posix::Getpid()); });
}

}  // namespace gno::core
