#include "gno/core/anchor.h"

#include "posix/helper_process.h"

namespace gno::core {
namespace {

// Tells an anchor from any helper that the program made for itself.
constexpr int kAnchorStatus = 'G';

posix::Result<posix::Pgid> CreateOwnAnchor(Host& host) {
  const auto anchor = host.RunHelper([](void*) { return kAnchorStatus; }, nullptr);
  if (!anchor.ok()) return anchor.error();
  // The anchor is moved only once it is dead. Alive in a group of its own, it could be left
  // stopped, and the caller waiting for it, when the caller's group is stopped and continued.
  const posix::Pgid group = GroupLedBy(anchor->pid);
  if (const posix::Status moved = host.Setpgid(anchor->pid, group); !moved.ok()) {
    host.ReapHelper(anchor->pid);
    return moved.error();
  }
  return group;
}

}  // namespace

posix::Result<posix::Pgid> CreateAnchor(Host& host, Keeper& keeper) {
  const posix::Result<posix::Pgid> own = CreateOwnAnchor(host);
  return own.Is(ENOSYS) ? host.CreateAnchor(keeper) : own;
}

void ReleaseAnchor(Host& host, Keeper& keeper, posix::Pgid group) {
  keeper.Holds(group) ? host.ReleaseAnchor(keeper, group) : host.ReapHelper(LeaderOf(group));
}

void RecoverAnchor(const posix::ChildEvent& helper, ProcessRecord& record) {
  const posix::Pgid group = GroupLedBy(helper.pid);
  if (helper.value != kAnchorStatus || posix::Getpgid(helper.pid).value_or({}) != group) return;
  static_cast<void>(GroupTable(record.anchored).Add(group, Holder::kTerminal));  // It is empty.
}

}  // namespace gno::core
