// Terminals: opening, using and closing them, and what happens at their keyboards.
#include "gno/compare/kernels/kernel.h"

namespace gno::compare {

using posix::Error;

Outcome Kernel::Open(ProcessId id, TerminalId terminal) {
  if (terminals_[terminal].hung_up) return Error{ENOENT};
  processes_[id].open.set(static_cast<size_t>(terminal));
  return Outcome::kOk;
}

Outcome Kernel::Close(ProcessId id, TerminalId terminal) {
  const auto slot = static_cast<size_t>(terminal);
  if (!processes_[id].open[slot]) return Error{EBADF};
  processes_[id].open.reset(slot);
  if (!IsOpen(terminal)) OnLastClose(terminal);
  return Outcome::kOk;
}

bool Kernel::IsOpen(TerminalId terminal) const {
  for (const ProcessId id : cast_.processes()) {
    if (processes_[id].open[static_cast<size_t>(terminal)]) return true;
  }
  return false;
}

Outcome Kernel::CheckDescriptor(const Step& step) {
  if (!processes_[step.actor].open[static_cast<size_t>(step.terminal)]) return Error{EBADF};
  return terminals_[step.terminal].hung_up ? Error{EIO} : Error{};
}

Outcome Kernel::Admit(const Step& step, int signal) {
  if (!IsInBackground(step.actor, step.terminal)) return Outcome::kOk;
  if (Withstands(step.actor, signal)) return signal == SIGTTIN ? Error{EIO} : Error{};
  if (IsOrphaned(GroupOf(step.actor))) {
    Meet(Limit::kOrphanedGroup);
    return Error{EIO};
  }
  // This alone reaches group zero, in GNO (asmkillpg in kern/gno/kern.asm).
  SignalMembers(GroupOf(step.actor), signal);
  return Outcome::kStopped;
}

Outcome Kernel::Read(const Step& step) {
  Outcome allowed = CheckDescriptor(step);
  if (allowed == Error{EIO}) return Outcome::kEndOfFile;
  if (allowed == Outcome::kOk) allowed = Admit(step, SIGTTIN);
  if (allowed != Outcome::kOk) return allowed;
  int& lines = terminals_[step.terminal].lines_typed;
  if (lines == 0) return Outcome::kNothing;
  --lines;
  return Outcome::kInput;
}

// A change of modes is checked as a write under TOSTOP is.
Outcome Kernel::Write(const Step& step) {
  if (const Outcome usable = CheckDescriptor(step); usable != Outcome::kOk) return usable;
  const bool checked = step.action == Action::kTcsetattr || terminals_[step.terminal].tostop;
  return checked ? Admit(step, SIGTTOU) : Outcome::kOk;
}

Outcome Kernel::AtTerminal(const Step& step) {
  Terminal& terminal = terminals_[step.terminal];
  if (terminal.hung_up) return Outcome::kNotRun;
  if (step.action == Action::kKey) {
    terminal.lines_typed = 0;
    SignalGroup(terminal.group, step.signal);
  } else if (step.action == Action::kType) {
    ++terminal.lines_typed;
  } else if (step.action == Action::kHangup) {
    terminal.hung_up = true;
    OnHangup(step.terminal);
  } else {
    terminal.tostop = step.action == Action::kTostop;
  }
  return Outcome::kOk;
}

}  // namespace gno::compare
