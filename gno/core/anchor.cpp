#include "gno/core/anchor.h"

#include "posix/linux/helper_process.h"

namespace gno::core {
namespace {

// Tells an anchor from any helper that the program made for itself.
constexpr int kAnchorStatus = 'G';

}  // namespace

posix::Result<posix::Pgid> CreateAnchor(Host& host) {
  const auto anchor = host.RunHelper([](void*) { return kAnchorStatus; }, nullptr);
  if (!anchor.ok()) return anchor.error();
  // The anchor is moved only once it is dead. Alive in a group of its own, it could be left
  // stopped, and the caller waiting for it, when the caller's group is stopped and continued.
  const posix::Pgid group = GroupLedBy(anchor->pid);
  if (const posix::Status moved = host.Setpgid(anchor->pid, group); !moved.ok()) {
    ReleaseAnchor(host, group);
    return moved.error();
  }
  return group;
}

void ReleaseAnchor(Host& host, posix::Pgid group) { host.ReapHelper(LeaderOf(group)); }

std::optional<posix::Pgid> FindForgottenAnchor() {
  const posix::ChildEvent oldest = posix::OldestHelper();
  if (oldest.pid == posix::Pid() || oldest.value != kAnchorStatus) return std::nullopt;
  const posix::Pgid group = GroupLedBy(oldest.pid);
  if (posix::Getpgid(oldest.pid).value_or({}) != group) return std::nullopt;
  return group;
}

}  // namespace gno::core
