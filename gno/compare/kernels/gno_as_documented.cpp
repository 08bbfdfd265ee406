#include "gno/compare/kernels/gno_as_documented.h"

#include <algorithm>

#include "gno/compare/kernels/posix_kernel.h"

namespace gno::compare {

using posix::Error;
using posix::Pgid;

Outcome GnoAsDocumented::Tcnewpgrp(const Step& step) {
  if (const Outcome admitted = Admit(step, SIGTTOU); admitted != Outcome::kOk) return admitted;
  GnoKernel::Tcnewpgrp(step);
  NoteLoan(step);
  return Outcome::kOk;
}

Outcome GnoAsDocumented::Tctpgrp(const Step& step) {
  if (!IsAlive(LifeOf(step.target))) return Error{ESRCH};
  if (step.target != step.actor && !IsDescendant(step.target, step.actor)) return Error{ESRCH};
  if (!MayTakeBack(step)) {
    if (const Outcome admitted = Admit(step, SIGTTOU); admitted != Outcome::kOk) return admitted;
  }
  GnoKernel::Tctpgrp(step);
  NoteLoan(step);
  return Outcome::kOk;
}

// The page stops every background caller, yet its own shell calls tctpgrp from the background.
// Both hold if a caller may take back what it lent, or what only its descendants use.
bool GnoAsDocumented::MayTakeBack(const Step& step) const {
  const Pgid holder = GroupOf(step.terminal);
  return borrowers_[step.actor][step.terminal] == holder ||
         OnlyDescendantsAreIn(holder, step.actor);
}

void GnoAsDocumented::NoteLoan(const Step& step) {
  const Pgid holder = GroupOf(step.terminal);
  borrowers_[step.actor][step.terminal] = holder == GroupOf(step.actor) ? kNoGroup : holder;
}

void GnoAsDocumented::OnGroupFreed(Pgid group) {
  for (PerTerminal<Pgid>& loans : borrowers_) std::ranges::replace(loans, group, kNoGroup);
}

// It was the old program that lent the terminal.
void GnoAsDocumented::OnExec(ProcessId id) { borrowers_[id].fill(kNoGroup); }

void GnoAsDocumented::Follow(const PosixKernel& host) {
  GnoKernel::Follow(host);
  const Snapshot now = Look();
  for (const ProcessId id : cast_.processes()) {
    for (const TerminalId terminal : cast_.terminals()) {
      const Pgid borrower = host.BorrowerOf(id, terminal);
      borrowers_[id][terminal] = now.CountsOf(borrower) != nullptr ? borrower : kNoGroup;
    }
  }
}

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

}  // namespace gno::compare
