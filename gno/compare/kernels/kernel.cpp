// Processes and terminals.
#include "gno/compare/kernels/kernel.h"

#include <bit>

#include "gno/compare/kernels/gno_kernel.h"
#include "gno/compare/kernels/posix_kernel.h"

namespace gno::compare {

using posix::Error;

std::unique_ptr<Kernel> Kernel::Boot(Rules rules, Cast cast) {
  if (rules == Rules::kManual) return std::make_unique<GnoAsDocumented>(cast);
  if (rules == Rules::kKernel) return std::make_unique<GnoAsBuilt>(cast);
  return std::make_unique<PosixKernel>(cast);
}

Kernel::Kernel(Cast cast) : cast_(cast) {
  processes_[kLogin].life = Life::kRunning;
  processes_[kLogin].adopted = true;
  processes_[kFirstProcess].life = Life::kRunning;
  processes_[kFirstProcess].open.set(static_cast<size_t>(kFirstTerminal));
}

Outcome Kernel::Perform(const Step& step) {
  const bool by_process = IsByProcess(step.action);
  if (by_process && LifeOf(step.actor) != Life::kRunning) return Outcome::kNotRun;
  const Outcome outcome = by_process ? Dispatch(step) : AtTerminal(step);
  DeliverSignals();
  if (!by_process || step.action == Action::kExit) return outcome;
  if (LifeOf(step.actor) == Life::kRunning) return outcome;
  return LifeOf(step.actor) == Life::kStopped ? Outcome::kStopped : Outcome::kKilled;
}

Outcome Kernel::Dispatch(const Step& step) {
  switch (step.action) {
    case Action::kFork:
      return Fork(step.actor, step.target);
    case Action::kExec:
      OnExec(step.actor);
      return Outcome::kOk;
    case Action::kExit:
      End(step.actor);
      return Outcome::kOk;
    case Action::kWait:
      return Wait(step.actor, step.target);
    case Action::kOpen:
      if (terminals_[step.terminal].hung_up) return Error{ENOENT};
      processes_[step.actor].open.set(static_cast<size_t>(step.terminal));
      return Outcome::kOk;
    case Action::kClose:
      return Close(step.actor, step.terminal);
    case Action::kRead:
      return Read(step);
    case Action::kWrite:
      return Write(step);
    case Action::kKill:
    case Action::kKillpg:
      return Kill(step);
    default:
      if (IsJobControlCall(step.action)) return Call(step);
      Arrange(step);
      return Outcome::kOk;
  }
}

Outcome Kernel::Fork(ProcessId parent, ProcessId child) {
  processes_[child] = processes_[parent];
  processes_[child].parent = parent;
  processes_[child].adopted = false;
  processes_[child].pending = {};
  OnFork(parent, child);
  return Outcome::kOk;
}

void Kernel::End(ProcessId id) {
  Process& process = processes_[id];
  process.life = process.adopted ? Life::kReaped : Life::kZombie;
  process.ignored = process.blocked = process.pending = {};
  for (const TerminalId terminal : cast_.terminals()) Close(id, terminal);
  OnExit(id);
  for (const ProcessId child : cast_.processes()) {
    if (!IsChild(child, id)) continue;
    processes_[child].adopted = true;
    if (LifeOf(child) == Life::kZombie) processes_[child].life = Life::kReaped;
  }
}

Outcome Kernel::Wait(ProcessId parent, ProcessId child) {
  if (!IsChild(child, parent)) return Error{ECHILD};
  if (LifeOf(child) == Life::kRunning) return Outcome::kNothing;
  if (LifeOf(child) == Life::kStopped) return Outcome::kChildStopped;
  processes_[child].life = Life::kReaped;
  return Outcome::kReaped;
}

bool Kernel::IsChild(ProcessId id, ProcessId parent) const {
  const Process& process = processes_[id];
  const bool exists = IsAlive(process.life) || process.life == Life::kZombie;
  return exists && !process.adopted && process.parent == parent;
}

Outcome Kernel::Close(ProcessId id, TerminalId terminal) {
  const auto slot = static_cast<size_t>(terminal);
  if (!processes_[id].open[slot]) return Error{EBADF};
  processes_[id].open.reset(slot);
  for (const ProcessId other : cast_.processes()) {
    if (processes_[other].open[slot]) return Outcome::kOk;
  }
  OnLastClose(terminal);
  return Outcome::kOk;
}

Outcome Kernel::CheckDescriptor(const Step& step) const {
  if (!processes_[step.actor].open[static_cast<size_t>(step.terminal)]) return Error{EBADF};
  return terminals_[step.terminal].hung_up ? Error{EIO} : Error{};
}

Outcome Kernel::Admit(ProcessId id, TerminalId terminal, int signal) {
  if (!IsInBackground(id, terminal)) return Outcome::kOk;
  const Process& process = processes_[id];
  if (process.ignored.Contains(signal) || process.blocked.Contains(signal)) {
    return signal == SIGTTIN ? Error{EIO} : Error{};
  }
  if (IsOrphaned(process.group)) return Error{EIO};
  SignalGroup(process.group, signal);
  return Outcome::kStopped;
}

Outcome Kernel::Read(const Step& step) {
  Outcome allowed = CheckDescriptor(step);
  if (allowed == Error{EIO}) return Outcome::kEndOfFile;
  if (allowed == Outcome::kOk) allowed = Admit(step.actor, step.terminal, SIGTTIN);
  if (allowed != Outcome::kOk) return allowed;
  int& lines = terminals_[step.terminal].lines_typed;
  if (lines == 0) return Outcome::kNothing;
  --lines;
  return Outcome::kInput;
}

Outcome Kernel::Write(const Step& step) {
  if (const Outcome usable = CheckDescriptor(step); usable != Outcome::kOk) return usable;
  if (!terminals_[step.terminal].tostop || !HonoursTostop()) return Outcome::kOk;
  return Admit(step.actor, step.terminal, SIGTTOU);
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

Snapshot Kernel::Look() const {
  Snapshot snapshot;
  for (const ProcessId id : cast_.processes()) {
    const Process& process = processes_[id];
    snapshot.processes[id] = {process.life, process.signal,
                              IsAlive(process.life) ? process.group : kNoGroup};
  }
  for (const TerminalId id : cast_.terminals()) snapshot.terminals[id] = GroupOf(id);
  return snapshot;
}

// Which signal stopped or killed a process is left out: no later step depends on it.
void Kernel::AddTo(Fingerprint& fingerprint) const {
  for (const ProcessId id : cast_.processes_and_login()) {
    const Process& process = processes_[id];
    fingerprint.Add(process.life, process.parent, process.adopted, process.group.value(),
                    std::bit_cast<uint64_t>(process.ignored),
                    std::bit_cast<uint64_t>(process.blocked),
                    std::bit_cast<uint64_t>(process.pending), process.open.to_ulong());
  }
  for (const TerminalId id : cast_.terminals()) {
    const Terminal& terminal = terminals_[id];
    fingerprint.Add(terminal.group.value(), terminal.lines_typed, terminal.tostop,
                    terminal.hung_up);
  }
}

}  // namespace gno::compare
