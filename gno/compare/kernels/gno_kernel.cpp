#include "gno/compare/kernels/gno_kernel.h"

#include <cstdlib>
#include <utility>

#include "gno/compare/kernels/posix_kernel.h"

namespace gno::compare {

using core::GroupTable;
using core::Holder;
using posix::Error;
using posix::Pgid;

// What init does for a login: it stays in group zero, and its child takes the terminal.
GnoKernel::GnoKernel(Cast cast) : Kernel(cast) {
  const Step login{.actor = kFirstProcess};
  GnoKernel::Tcnewpgrp(login);
  Settpgrp(login);
}

Outcome GnoKernel::Call(const Step& step) {
  if (!IsGnoCall(step.action)) {
    Meet(Limit::kOtherModelsCall);
    return Error{ENOSYS};
  }
  if (const Outcome usable = CheckDescriptor(step); usable != Outcome::kOk) return usable;
  if (step.action == Action::kTcnewpgrp) return Tcnewpgrp(step);
  return step.action == Action::kSettpgrp ? Settpgrp(step) : Tctpgrp(step);
}

Outcome GnoKernel::Tcnewpgrp(const Step& step) {
  Pgid unused(1);
  while (GroupTable(rows_).Find(unused) != nullptr) unused = Pgid(unused.value() + 1);
  Refer(terminals_[step.terminal].group, Holder::kTerminal, unused);
  return Outcome::kOk;
}

Outcome GnoKernel::Settpgrp(const Step& step) {
  Refer(processes_[step.actor].group, Holder::kProcess, GroupOf(step.terminal));
  return Outcome::kOk;
}

Outcome GnoKernel::Tctpgrp(const Step& step) {
  if (!IsAlive(LifeOf(step.target))) return Error{ESRCH};
  Refer(terminals_[step.terminal].group, Holder::kTerminal, GroupOf(step.target));
  return Outcome::kOk;
}

// To signal group zero is kill(0), which means the caller's own group. If that is zero as well,
// the call fails.
Outcome GnoKernel::Kill(const Step& step) {
  const bool to_zero = IsAlive(LifeOf(step.target)) && GroupOf(step.target) == kNoGroup;
  if (step.action != Action::kKillpg || !to_zero) return Kernel::Kill(step);
  if (GroupOf(step.actor) == kNoGroup) return Error{ESRCH};
  SignalGroup(GroupOf(step.actor), step.signal);
  return Outcome::kOk;
}

// GNO's ioctl does not ask where its caller is.
Outcome GnoKernel::Admit(const Step& step, int signal) {
  if (step.action == Action::kTcsetattr) return Overlook(step, Limit::kTerminalModes);
  return Kernel::Admit(step, signal);
}

Outcome GnoKernel::Overlook(const Step& step, Limit limit) {
  if (IsInBackground(step.actor, step.terminal) && !Withstands(step.actor, SIGTTOU)) Meet(limit);
  return Outcome::kOk;
}

bool GnoKernel::IsInBackground(ProcessId id, TerminalId terminal) const {
  return GroupOf(terminal) != kNoGroup && GroupOf(terminal) != GroupOf(id);
}

void GnoKernel::OnFork(ProcessId parent, ProcessId child) {
  processes_[child].group = kNoGroup;
  Refer(processes_[child].group, Holder::kProcess, GroupOf(parent));
}

void GnoKernel::OnExit(ProcessId id) { Refer(processes_[id].group, Holder::kProcess, kNoGroup); }

// So the next open finds the terminal with group zero.
void GnoKernel::OnLastClose(TerminalId id) {
  if (GroupOf(id) != kNoGroup) Meet(Limit::kLastClose);
  Refer(terminals_[id].group, Holder::kTerminal, kNoGroup);
}

void GnoKernel::OnHangup(TerminalId id) { SignalGroup(GroupOf(id), SIGHUP); }

void GnoKernel::Refer(Pgid& reference, Holder holder, Pgid group) {
  GroupTable table(rows_);
  const Pgid old = std::exchange(reference, group);
  if (group != kNoGroup && !table.Add(group, holder)) std::abort();  // Rows has room for all.
  if (old != kNoGroup && table.Drop(old, holder) == GroupTable::Dropped::kFreed) OnGroupFreed(old);
}

Snapshot GnoKernel::Look() const {
  Snapshot snapshot = Kernel::Look();
  Rows rows = rows_;
  for (const GroupTable::Row& row : GroupTable(rows).rows()) {
    snapshot.groups.push_back({Pgid(row.pgid), row.tty_refs, row.process_refs});
  }
  return snapshot;
}

void GnoKernel::Follow(const PosixKernel& host) {
  CopyProcessesAndTerminals(host);
  rows_ = {};
  for (Process& process : processes_) process.group = kNoGroup;
  for (const ProcessId id : cast_.processes()) {
    if (IsAlive(LifeOf(id))) Refer(processes_[id].group, Holder::kProcess, host.GroupOf(id));
  }
  for (const TerminalId id : cast_.terminals()) {
    terminals_[id].group = kNoGroup;
    Refer(terminals_[id].group, Holder::kTerminal, host.GroupOf(id));
  }
}

}  // namespace gno::compare
