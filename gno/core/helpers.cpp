#include "gno/core/helpers.h"

#include "gno/core/anchor.h"
#include "gno/core/provisional.h"
#include "posix/helper_process.h"
#include "posix/signals.h"

namespace gno::core {
namespace {

__attribute__((constructor)) void RecoverHelperAfterExec() {
  if (posix::OldestHelper().pid == posix::Pid()) return;
  const posix::ScopedSignalBlock blocked(posix::SignalSet::All());
  const HeldRecord record(posix::Getpid());
  if (record->empty()) RecoverHelper(*record);
}

// Otherwise init would inherit a zombie, and not every container's init reaps.
__attribute__((destructor)) void DismissHelpersAtExit() { DismissIdleHelpers(); }

}  // namespace

void DismissIdleHelpers(Host& host, ProcessRecord& record) {
  ReleasePlaceholder(host, record);
  if (!GroupTable(record.anchored).rows().empty()) return;
  record.loan = {LatestName(record)};
  record.keeper.Dismiss();
}

void DismissIdleHelpers() {
  const posix::Pid self = posix::Getpid();
  if (!HeldRecord::Exists(self)) return;
  const posix::ScopedSignalBlock blocked(posix::SignalSet::All());
  Host host;
  DismissIdleHelpers(host, *HeldRecord(self));
}

void RecoverHelper(ProcessRecord& record) {
  const posix::ChildEvent oldest = posix::OldestHelper();
  if (oldest.pid == posix::Pid()) return;
  RecoverAnchor(oldest, record);
  RecoverPlaceholder(oldest, record);
}

}  // namespace gno::core
