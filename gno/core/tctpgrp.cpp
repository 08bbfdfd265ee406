#include "gno/core/calls.h"
#include "gno/core/locks.h"
#include "gno/core/membership.h"
#include "gno/core/settings.h"
#include "posix/process_list.h"

namespace gno::core {

using posix::Error;
using posix::Pgid;
using posix::Pid;
using posix::Result;
using posix::Status;

namespace {

Status CheckMayName(Call& call, Pid pid) {
  if (pid == call.self()) return {};
  const bool own_helper = call.KeepsAnchorFor(GroupLedBy(pid)) || pid == call.record().placeholder;
  if (pid.value() <= 0 || own_helper) return Error{ESRCH};
  if (const Status exists = posix::Getpgid(pid); !exists.ok()) return exists;
  if (CurrentDialect() == Dialect::kKernel || posix::IsChild(pid)) return {};
  const Result<bool> descendant = posix::IsDescendant(pid, call.self());
  if (!descendant.ok()) return descendant;
  return *descendant ? Status() : Error{ESRCH};
}

// A background caller may take back what it lent, or what only its descendants use.
Result<bool> MustStop(Call& call, Pgid holder) {
  if (CurrentDialect() == Dialect::kKernel || call.IsCallersGroup(holder)) return false;
  if (call.LentTerminalTo(holder) || !call.CanBeStopped()) return false;
  return HasLiveMemberOutsideDescendants(holder);
}

}  // namespace

Status Tctpgrp(Call& call, Pid pid) {
  const Result<Ownership> owner = call.FindOwnership();
  if (!owner.ok()) return owner;
  if (const Status allowed = CheckMayName(call, pid); !allowed.ok()) return allowed;
  if (*owner != Ownership::kCallersSession) return Error{EPERM};

  const Result<Pgid> holder = call.host().Tcgetpgrp(call.tty());
  if (!holder.ok()) return holder;
  const Result<bool> must_stop = MustStop(call, *holder);
  if (!must_stop.ok()) return must_stop;
  if (*must_stop) {
    if (const Status resumed = call.StopUntilForeground(); !resumed.ok()) return resumed;
  }

  const Result<Pgid> group = call.host().Getpgid(pid);
  if (!group.ok()) return group;
  if (*group == Pgid()) return Error{EPERM};  // It is outside the caller's PID namespace.
  const std::optional<SessionLock> lock = call.LockIfMayVanish(*holder);
  return call.LendTerminalTo(*group);
}

}  // namespace gno::core
