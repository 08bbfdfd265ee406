#include "gno/core/session_lock.h"

#include "posix/process.h"

namespace gno::core {

// /dev/tty is one file for all sessions, whichever name they opened their terminal by.
SessionLock::SessionLock() : device_(posix::Open("/dev/tty", O_RDWR | O_NONBLOCK)) {
  if (device_.ok()) lock_.emplace(device_->get(), posix::Getsid().value());
}

posix::Status SessionLock::status() const {
  const posix::Status outcome = lock_ ? lock_->status() : device_.status();
  const bool short_of_resources =
      outcome.Is(EMFILE) || outcome.Is(ENFILE) || outcome.Is(ENOMEM) || outcome.Is(ENOLCK);
  return short_of_resources ? outcome : posix::Status();
}

std::optional<SessionLock> LockIfVanished(posix::Pgid holder) {
  if (posix::GroupExists(holder)) return std::nullopt;
  return std::optional<SessionLock>(std::in_place);
}

}  // namespace gno::core
