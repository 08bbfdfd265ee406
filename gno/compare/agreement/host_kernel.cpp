// The host. libgno_model.cpp has the three calls.
#include "gno/compare/agreement/host_kernel.h"

#include <utility>

namespace gno::compare {

using posix::Pgid;

HostKernel::HostKernel(Rules rules, Naming naming, HostTraits traits, Cast cast)
    : PosixKernel(cast), rules_(rules), naming_(naming), traits_(traits) {}

std::unique_ptr<Kernel> HostKernel::Clone() const { return std::make_unique<HostKernel>(*this); }

Outcome HostKernel::Predict(const Step& step, const PerProcess<bool>& unreaped) {
  unreaped_ = unreaped;
  dying_ = hung_up_too_late_ = {};
  return Perform(step);
}

Snapshot HostKernel::LookFromOutside() const {
  Snapshot snapshot = Look();
  for (const TerminalId id : cast_.terminals()) {
    if (!owners_[id]) snapshot.terminals[id] = kNoGroup;
  }
  snapshot.CountGroups();
  return snapshot;
}

Outcome HostKernel::Call(const Step& step) {
  for (const ProcessId id : cast_.processes()) {
    if (unreaped_[id]) Meet(Limit::kUnreapedOrphan);
  }
  if (!IsGnoCall(step.action)) return PosixKernel::Call(step);
  Outcome outcome = CheckDescriptor(step);
  if (outcome == Outcome::kOk) {
    if (step.action == Action::kTcnewpgrp) outcome = Tcnewpgrp(step);
    if (step.action == Action::kSettpgrp) outcome = Settpgrp(step);
    if (step.action == Action::kTctpgrp) outcome = Tctpgrp(step);
  }
  ReleaseUnreferencedAnchor(step.actor);
  return outcome;
}

// The anchor outlives an exec. The memory of a loan does not.
void HostKernel::OnExec(ProcessId id) {
  PosixKernel::OnExec(id);
  records_[id].borrower = kNoGroup;
}

void HostKernel::OnExit(ProcessId id) {
  const bool hung_up_by_another = hung_up_too_late_[id];
  PosixKernel::OnExit(id);
  hung_up_too_late_[id] = hung_up_by_another;
  const Pgid anchored = std::exchange(records_[id], {}).anchored;
  const bool loses_child_there = traits_.anchor_hangup && anchored != kNoGroup &&
                                 anchored != GroupOf(id) &&
                                 SessionOf(anchored) == members_[id].session;
  if (loses_child_there && HangUpIfStranded(anchored)) Meet(Limit::kAnchorHangup);
}

// The host never knew of a deferred group, so that one can go as it does in GNO.
void HostKernel::OnLastClose(TerminalId id) {
  if (!owners_[id]) terminals_[id].group = kNoGroup;
}

void HostKernel::Signal(ProcessId id, int signal) {
  if (signal == SIGHUP && dying_[id]) hung_up_too_late_[id] = true;
  Kernel::Signal(id, signal);
}

bool HostKernel::LetHangupOvertake(ProcessId id) {
  int& signal = processes_[id].signal;
  if (!hung_up_too_late_[id] || signal == SIGKILL) return false;
  signal = SIGHUP;
  return true;
}

Outcome HostKernel::Admit(const Step& step, int signal) {
  if (!IsOwnTerminal(step) && GroupOf(step.terminal) != kNoGroup) Meet(Limit::kNotControlling);
  return Kernel::Admit(step, signal);
}

void HostKernel::HangUp(Pgid stranded) {
  if (!traits_.partial_hangup) return PosixKernel::HangUp(stranded);
  for (const ProcessId id : cast_.processes()) {
    if (GroupOf(id) != stranded) continue;
    if (LifeOf(id) == Life::kRunning) Meet(Limit::kPartialHangup);
    if (LifeOf(id) != Life::kStopped) continue;
    Signal(id, SIGHUP);
    Signal(id, SIGCONT);
  }
}

}  // namespace gno::compare
