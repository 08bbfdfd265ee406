#include "gno/compare/kernels/gno_kernel.h"

#include <algorithm>
#include <cstdlib>

namespace gno::compare {

using core::GroupTable;
using core::Holder;
using posix::Error;
using posix::Pgid;

// What init does for a login: it stays in group zero, and its child takes the terminal.
GnoKernel::GnoKernel(Cast cast) : Kernel(cast) {
  GnoKernel::Tcnewpgrp(kFirstProcess, kFirstTerminal);
  Settpgrp(kFirstProcess, kFirstTerminal);
}

Outcome GnoKernel::Call(const Step& step) {
  if (!IsGnoCall(step.action)) return Error{ENOSYS};
  if (const Outcome usable = CheckDescriptor(step); usable != Outcome::kOk) return usable;
  if (step.action == Action::kTcnewpgrp) return Tcnewpgrp(step.actor, step.terminal);
  if (step.action == Action::kSettpgrp) return Settpgrp(step.actor, step.terminal);
  return Tctpgrp(step.actor, step.terminal, step.target);
}

Outcome GnoKernel::Tcnewpgrp(ProcessId /*caller*/, TerminalId terminal) {
  Pgid unused(1);
  while (GroupTable(rows_).Find(unused) != nullptr) unused = Pgid(unused.value() + 1);
  Refer(terminals_[terminal].group, Holder::kTerminal, unused);
  return Outcome::kOk;
}

Outcome GnoKernel::Settpgrp(ProcessId caller, TerminalId terminal) {
  Refer(processes_[caller].group, Holder::kProcess, GroupOf(terminal));
  return Outcome::kOk;
}

Outcome GnoKernel::Tctpgrp(ProcessId /*caller*/, TerminalId terminal, ProcessId target) {
  if (!IsAlive(LifeOf(target))) return Error{ESRCH};
  Refer(terminals_[terminal].group, Holder::kTerminal, GroupOf(target));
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

Outcome GnoAsDocumented::Tcnewpgrp(ProcessId caller, TerminalId terminal) {
  const Outcome admitted = Admit(caller, terminal, SIGTTOU);
  if (admitted != Outcome::kOk) return admitted;
  GnoKernel::Tcnewpgrp(caller, terminal);
  NoteLoan(caller, terminal);
  return Outcome::kOk;
}

Outcome GnoAsDocumented::Tctpgrp(ProcessId caller, TerminalId terminal, ProcessId target) {
  if (!IsAlive(LifeOf(target))) return Error{ESRCH};
  if (target != caller && !IsDescendant(target, caller)) return Error{ESRCH};
  if (!MayTakeBack(caller, terminal)) {
    const Outcome admitted = Admit(caller, terminal, SIGTTOU);
    if (admitted != Outcome::kOk) return admitted;
  }
  GnoKernel::Tctpgrp(caller, terminal, target);
  NoteLoan(caller, terminal);
  return Outcome::kOk;
}

// The page stops every background caller, yet its own shell calls tctpgrp from the background.
// Both hold if a caller may take back what it lent, or what only its descendants use.
bool GnoAsDocumented::MayTakeBack(ProcessId caller, TerminalId terminal) const {
  const Pgid holder = GroupOf(terminal);
  if (borrowers_[caller][terminal] == holder) return true;
  for (const ProcessId id : cast_.processes()) {
    if (GroupOf(id) == holder && !IsDescendant(id, caller)) return false;
  }
  return true;
}

bool GnoAsDocumented::IsDescendant(ProcessId id, ProcessId ancestor) const {
  for (; !processes_[id].adopted; id = processes_[id].parent) {
    if (processes_[id].parent == ancestor) return true;
  }
  return false;
}

void GnoAsDocumented::NoteLoan(ProcessId caller, TerminalId terminal) {
  const Pgid holder = GroupOf(terminal);
  borrowers_[caller][terminal] = holder == GroupOf(caller) ? kNoGroup : holder;
}

void GnoAsDocumented::OnGroupFreed(Pgid group) {
  for (PerTerminal<Pgid>& loans : borrowers_) std::ranges::replace(loans, group, kNoGroup);
}

// It was the old program that lent the terminal.
void GnoAsDocumented::OnExec(ProcessId id) { borrowers_[id].fill(kNoGroup); }

void GnoAsDocumented::AddTo(Fingerprint& fingerprint) const {
  Kernel::AddTo(fingerprint);
  for (const ProcessId id : cast_.processes()) {
    for (const TerminalId terminal : cast_.terminals()) {
      fingerprint.Add(borrowers_[id][terminal].value());
    }
  }
}

std::unique_ptr<Kernel> GnoAsDocumented::Clone() const {
  return std::make_unique<GnoAsDocumented>(*this);
}

std::unique_ptr<Kernel> GnoAsBuilt::Clone() const { return std::make_unique<GnoAsBuilt>(*this); }

}  // namespace gno::compare
