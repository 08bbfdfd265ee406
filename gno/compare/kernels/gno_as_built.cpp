#include "gno/compare/kernels/gno_as_built.h"

namespace gno::compare {

using posix::Error;

// KERNtctpgrp in sys.c looks at the pid before the descriptor.
Outcome GnoAsBuilt::Call(const Step& step) {
  if (step.action != Action::kTctpgrp || IsAlive(LifeOf(step.target))) return GnoKernel::Call(step);
  if (Kernel::CheckDescriptor(step) != Outcome::kOk) Meet(Limit::kErrorOrder);
  return Error{ESRCH};
}

// commonFork in sys.c copies the whole signal record.
void GnoAsBuilt::OnFork(ProcessId parent, ProcessId child) {
  GnoKernel::OnFork(parent, child);
  processes_[child].pending = processes_[parent].pending;
  if (!processes_[child].pending.empty()) Meet(Limit::kInheritedSignal);
}

// KERNwait in signal.c takes reports from a queue, and nothing else withdraws one.
Outcome GnoAsBuilt::Wait(ProcessId parent, ProcessId child) {
  if (!IsChild(child, parent) || queued_stops_[child] == 0) return Kernel::Wait(parent, child);
  --queued_stops_[child];
  if (LifeOf(child) != Life::kStopped) Meet(Limit::kStaleStop);
  return Outcome::kChildStopped;
}

// KERNkill in signal.c frees the slot of a process as it ends. Only the report is left.
Outcome GnoAsBuilt::Kill(const Step& step) {
  if (step.action != Action::kKill || LifeOf(step.target) != Life::kZombie) {
    return GnoKernel::Kill(step);
  }
  Meet(Limit::kZombiePid);
  return Error{ESRCH};
}

// In KERNkill the sender itself acts on a signal that is not blocked, so a fatal one does not wait
// for a stopped process to continue. SIGCONT does not look at those that are blocked.
void GnoAsBuilt::Signal(ProcessId id, int signal) {
  Process& process = processes_[id];
  const posix::SignalSet blocked_stops = process.pending & process.blocked & kStopSignals;
  Kernel::Signal(id, signal);
  if (signal == SIGCONT && !blocked_stops.empty()) {
    Meet(Limit::kBlockedStop);
    process.pending = process.pending | blocked_stops;
  }
  if (process.life == Life::kStopped && !kStopSignals.Contains(signal) && !Withstands(id, signal)) {
    Meet(Limit::kSignalWhileStopped);
    process.life = Life::kRunning;
    process.signal = 0;
  }
}

// PTYClose in pty.asm sends SIGHUP and no more. The slave works until its own last close.
Outcome GnoAsBuilt::CheckDescriptor(const Step& step) {
  const Outcome usable = Kernel::CheckDescriptor(step);
  if (usable != Error{EIO}) return usable;
  Meet(Limit::kRevokedTerminal);
  return Outcome::kOk;
}

// After that PTYOpen gives GS/OS's error $50, which libc calls EEXIST.
Outcome GnoAsBuilt::Open(ProcessId id, TerminalId terminal) {
  if (!terminals_[terminal].hung_up) return Kernel::Open(id, terminal);
  Meet(Limit::kRevokedTerminal);
  if (!IsOpen(terminal)) return Error{EEXIST};
  processes_[id].open.set(static_cast<size_t>(terminal));
  return Outcome::kOk;
}

// Only ttread in tty.asm asks whether its caller is in the background.
Outcome GnoAsBuilt::Admit(const Step& step, int signal) {
  if (step.action == Action::kWrite) return Overlook(step, Limit::kTostop);
  return GnoKernel::Admit(step, signal);
}

void GnoAsBuilt::AddTo(Fingerprint& fingerprint) const {
  Kernel::AddTo(fingerprint);
  for (const ProcessId id : cast_.processes()) fingerprint.Add(queued_stops_[id]);
}

std::unique_ptr<Kernel> GnoAsBuilt::Clone() const { return std::make_unique<GnoAsBuilt>(*this); }

}  // namespace gno::compare
