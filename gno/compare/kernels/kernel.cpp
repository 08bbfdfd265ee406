// Processes.
#include "gno/compare/kernels/kernel.h"

#include <bit>

#include "gno/compare/kernels/gno_as_built.h"
#include "gno/compare/kernels/gno_as_documented.h"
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
  limits_met_ = {};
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
      return Open(step.actor, step.terminal);
    case Action::kClose:
      return Close(step.actor, step.terminal);
    case Action::kRead:
      return Read(step);
    case Action::kWrite:
    case Action::kTcsetattr:
      return Write(step);
    case Action::kKill:
    case Action::kKillpg:
      return Kill(step);
    case Action::kForward:
      Forward(step);
      return Outcome::kOk;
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

bool Kernel::IsDescendant(ProcessId id, ProcessId ancestor) const {
  for (; !processes_[id].adopted; id = processes_[id].parent) {
    if (processes_[id].parent == ancestor) return true;
  }
  return false;
}

bool Kernel::OnlyDescendantsAreIn(posix::Pgid group, ProcessId ancestor) const {
  for (const ProcessId id : cast_.processes()) {
    if (IsAlive(LifeOf(id)) && GroupOf(id) == group && !IsDescendant(id, ancestor)) return false;
  }
  return true;
}

void Kernel::CopyProcessesAndTerminals(const Kernel& other) {
  processes_ = other.processes_;
  terminals_ = other.terminals_;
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
