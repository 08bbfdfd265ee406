// Signals: sending, holding and delivering them. No process has handlers.
#include "gno/compare/kernels/kernel.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {

Outcome Kernel::Kill(const Step& step) {
  const Life life = LifeOf(step.target);
  if (step.action == Action::kKill && life == Life::kZombie) return Outcome::kOk;
  if (!IsAlive(life)) return posix::Error{ESRCH};
  if (step.action == Action::kKill) {
    Signal(step.target, step.signal);
  } else {
    SignalGroup(GroupOf(step.target), step.signal);
  }
  return Outcome::kOk;
}

void Kernel::SignalGroup(posix::Pgid group, int signal) {
  if (group != kNoGroup) SignalMembers(group, signal);
}

void Kernel::SignalMembers(posix::Pgid group, int signal) {
  for (const ProcessId id : cast_.processes()) {
    if (GroupOf(id) == group) Signal(id, signal);
  }
}

void Kernel::Signal(ProcessId id, int signal) {
  Process& process = processes_[id];
  if (!IsAlive(process.life)) return;
  if (signal == SIGCONT) {
    process.pending = process.pending - kStopSignals;
  } else {
    // A blocked signal waits even while it is ignored: it may be wanted by the time it is let in.
    if (process.ignored.Contains(signal) && !process.blocked.Contains(signal)) return;
    process.pending.Add(signal);
    if (signal != SIGKILL) return;
  }
  process.life = Life::kRunning;
  process.signal = 0;
}

void Kernel::Arrange(const Step& step) {
  Process& process = processes_[step.actor];
  for (const Word<int>& word : kSignalWords) {
    const int signal = word.meaning;
    if (!step.signals.Contains(signal)) continue;
    if (step.action == Action::kIgnore) process.ignored.Add(signal);
    if (step.action == Action::kDefault) process.ignored.Remove(signal);
    if (step.action == Action::kBlock) process.blocked.Add(signal);
    if (step.action == Action::kUnblock) process.blocked.Remove(signal);
    if (step.action == Action::kIgnore || step.action == Action::kDiscard) {
      process.pending.Remove(signal);
    }
  }
}

// Each signal has had all its effects before the next is sent.
void Kernel::Forward(const Step& step) {
  for (const Word<int>& word : kSignalWords) {
    if (!step.signals.Contains(word.meaning) || !IsPending(step.actor, word.meaning)) continue;
    SignalGroup(GroupOf(step.actor), word.meaning);
    DeliverSignals();
  }
}

bool Kernel::Withstands(ProcessId id, int signal) const {
  return (processes_[id].ignored | processes_[id].blocked).Contains(signal);
}

// Signals that were sent together arrive together: all of them take effect before any of the
// deaths has its consequences, which may be more signals.
void Kernel::DeliverSignals() {
  for (bool deaths = true; deaths;) {
    PerProcess<int> fatal;
    for (const ProcessId id : cast_.processes_and_login()) {
      fatal[id] = TakeSignals(id);
      if (fatal[id] != 0) OnFatalSignal(id);
    }
    deaths = false;
    for (const ProcessId id : cast_.processes_and_login()) {
      if (fatal[id] == 0) continue;
      deaths = true;
      End(id);
      processes_[id].signal = fatal[id];
    }
  }
}

int Kernel::TakeSignals(ProcessId id) {
  Process& process = processes_[id];
  if (process.life != Life::kRunning || process.pending.empty()) return 0;
  if (process.pending.Contains(SIGKILL)) return SIGKILL;
  for (const Word<int>& word : kSignalWords) {
    const int signal = word.meaning;
    if (!process.pending.Contains(signal) || process.blocked.Contains(signal)) continue;
    process.pending.Remove(signal);
    if (process.ignored.Contains(signal)) continue;
    if (!kStopSignals.Contains(signal)) return signal;
    if (signal != SIGSTOP && IsOrphaned(process.group)) {
      Meet(Limit::kOrphanedGroup);
      continue;
    }
    process.life = Life::kStopped;
    process.signal = signal;
    OnStop(id);
    break;
  }
  return 0;
}

}  // namespace gno::compare
