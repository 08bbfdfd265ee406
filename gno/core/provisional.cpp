#include "gno/core/provisional.h"

#include "gno/core/anchor.h"
#include "gno/core/settings.h"
#include "posix/helper_process.h"
#include "posix/process_list.h"

namespace gno::core {

using posix::Pgid;
using posix::Pid;
using posix::Result;
using posix::Status;

namespace {

// Tells a placeholder from an anchor, and from any helper that the program made for itself.
constexpr int kPlaceholderStatus = 'P';

// If the note cannot be left, the lender forgets its loan at the renaming.
Result<Pgid> GivePlaceholder(Host& host, Pid placeholder, posix::Fd tty, bool lent) {
  if (lent) posix::SetHelperNote(placeholder, placeholder.value()).IgnoreError();
  const Status given = host.Tcsetpgrp(tty, GroupLedBy(placeholder));
  if (!given.ok()) return given.error();
  return GroupLedBy(placeholder);
}

// ENOSYS where the host has no helpers, or wants a real group.
Result<Pgid> GiveByPlaceholder(Host& host, ProcessRecord& record, posix::Fd tty, bool lent) {
  const auto unusable = [](Status given) { return given.Is(ESRCH) || given.Is(EPERM); };
  if (record.placeholder != Pid()) {
    const Result<Pgid> group = GivePlaceholder(host, record.placeholder, tty, lent);
    if (!unusable(group)) return group;
    ReleasePlaceholder(host, record);  // The program has reaped it, or left its session.
  }
  const auto helper = host.RunHelper([](void*) { return kPlaceholderStatus; }, nullptr);
  if (!helper.ok()) return helper.error();
  const Result<Pgid> group = GivePlaceholder(host, helper->pid, tty, lent);
  if (group.ok()) {
    RecoverPlaceholder(*helper, record);
    return group;
  }
  host.ReapHelper(helper->pid);
  return unusable(group) ? posix::Error{ENOSYS} : group.error();
}

Result<Pgid> GiveByAnchor(Host& host, Keeper& keeper, posix::Fd tty, bool lent) {
  const Result<Pgid> group = CreateAnchor(host, keeper);
  if (!group.ok()) return group;
  const Status given = host.Tcsetpgrp(tty, *group);
  if (given.ok() && lent) keeper.FollowName(*group);
  ReleaseAnchor(host, keeper, *group);
  return given.ok() ? group : given.error();
}

// Once a group has been renamed, its id no longer leads to the placeholder.
Pid FindPlaceholderFor(Pgid name) {
  posix::ProcessList processes(posix::Getsid());
  while (const std::optional<posix::ProcessInfo> process = processes.Next()) {
    if (process->zombie && posix::HelperNote(process->pid).value_or(0) == name.value()) {
      return process->pid;
    }
  }
  return {};
}

}  // namespace

Result<Pgid> GiveProvisionalGroup(Host& host, ProcessRecord& record, posix::Fd tty, bool lent) {
  const Result<Pgid> group = GiveByPlaceholder(host, record, tty, lent);
  return group.Is(ENOSYS) ? GiveByAnchor(host, record.keeper, tty, lent) : group;
}

Pgid LatestName(const ProcessRecord& record) {
  if (!record.loan.provisional) return record.loan.borrower;
  if (record.placeholder == Pid()) return record.keeper.FollowedName();
  return Pgid(posix::HelperNote(record.placeholder).value_or(record.loan.borrower.value()));
}

// A lender that is not told is only stopped as any background caller is, so nothing here fails.
void AnnounceRenaming(ProcessRecord& record, Pgid before, Pgid after) {
  if (LatestName(record) == before) record.loan = {after};
  Pid placeholder = LeaderOf(before);
  if (const Result<int> note = posix::HelperNote(placeholder); !note.ok()) {
    if (!note.Is(ESRCH) || Keeper::AnnounceRenaming(before, after)) return;
    if (CurrentNaming() == Naming::kStable || !posix::HelpersAreAvailable()) return;
    placeholder = FindPlaceholderFor(before);
  }
  if (placeholder != Pid()) posix::SetHelperNote(placeholder, after.value()).IgnoreError();
}

void ReleasePlaceholder(Host& host, ProcessRecord& record) {
  if (record.placeholder == Pid()) return;
  record.loan = {LatestName(record)};
  host.ReapHelper(std::exchange(record.placeholder, Pid()));
}

void RecoverPlaceholder(const posix::ChildEvent& helper, ProcessRecord& record) {
  if (helper.value != kPlaceholderStatus) return;
  record.placeholder = helper.pid;
  record.placeholders_group = posix::Getpgid(helper.pid).value_or({});
}

}  // namespace gno::core
