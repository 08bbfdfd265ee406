#include "gno/core/calls.h"
#include "gno/core/locks.h"
#include "gno/core/unowned_terminal.h"

namespace gno::core {

posix::Status Tcnewpgrp(Call& call) {
  const posix::Result<Ownership> owner = call.FindOwnership();
  if (!owner.ok()) return owner;
  // The next settpgrp there starts a session, and so a new group. Nothing needs noting.
  if (*owner != Ownership::kCallersSession) return ConfirmUnowned(call);

  const posix::Result<posix::Pgid> current = call.host().Tcgetpgrp(call.tty());
  if (!current.ok()) return current;
  if (call.IsCallersGroup(*current)) return call.LendTerminalToNewGroup();

  if (call.CanBeStopped()) {
    if (const posix::Status resumed = call.StopUntilForeground(); !resumed.ok()) return resumed;
  }
  const std::optional<SessionLock> lock = call.LockIfMayVanish(*current);
  return call.LendTerminalToNewGroup();
}

}  // namespace gno::core
