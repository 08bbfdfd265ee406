// An in-memory kernel. This class is the Unix that both models assume: processes, signals and
// terminals. gno_kernel.h and posix_kernel.h each add one model's job control.
#pragma once

#include <bitset>
#include <memory>

#include "gno/compare/kernels/fingerprint.h"
#include "gno/compare/kernels/snapshot.h"
#include "gno/compare/scenario/runner.h"
#include "gno/compare/scenario/step.h"

namespace gno::compare {

class Kernel {
 public:
  // The first process is alone in a group, and that group holds the first terminal.
  static std::unique_ptr<Kernel> Boot(Rules rules, Cast cast);
  virtual ~Kernel() = default;
  virtual std::unique_ptr<Kernel> Clone() const = 0;

  // Takes the step, and delivers every signal that follows from it.
  Outcome Perform(const Step& step);

  virtual Snapshot Look() const;
  Life LifeOf(ProcessId id) const { return processes_[id].life; }
  bool IsPending(ProcessId id, int signal) const { return processes_[id].pending.Contains(signal); }
  posix::Pgid GroupOf(ProcessId id) const { return processes_[id].group; }
  posix::Pgid GroupOf(TerminalId id) const { return terminals_[id].group; }

  // Adds everything that a later step can depend on.
  virtual void AddTo(Fingerprint& fingerprint) const;

 protected:
  struct Process {
    Life life = Life::kUnborn;
    ProcessId parent = kLogin;
    bool adopted = false;  // By init, once the parent has ended.
    int signal = 0;
    posix::Pgid group;
    posix::SignalSet ignored;
    posix::SignalSet blocked;
    posix::SignalSet pending;
    std::bitset<kMostTerminals> open;
  };

  struct Terminal {
    posix::Pgid group;
    int lines_typed = 0;
    bool tostop = false;
    bool hung_up = false;
  };

  explicit Kernel(Cast cast);

  // The model's own calls. ENOSYS for the other model's.
  virtual Outcome Call(const Step& step) = 0;
  virtual void OnFork(ProcessId parent, ProcessId child) = 0;
  virtual void OnExec(ProcessId id) = 0;
  // The process has ended, and its children are not yet adopted.
  virtual void OnExit(ProcessId id) = 0;
  virtual void OnLastClose(TerminalId /*id*/) {}
  virtual void OnHangup(TerminalId id) = 0;
  virtual bool IsInBackground(ProcessId id, TerminalId terminal) const = 0;
  // The terminal's signals do not stop an orphaned group, since nobody would continue it.
  virtual bool IsOrphaned(posix::Pgid /*group*/) const { return false; }
  virtual bool HonoursTostop() const { return true; }
  virtual bool KillsWhileStopped(int signal) const { return signal == SIGKILL; }

  // EBADF, or EIO after a hangup.
  Outcome CheckDescriptor(const Step& step) const;
  // Lets a foreground process use the terminal, and sends a background one's group `signal`.
  Outcome Admit(ProcessId id, TerminalId terminal, int signal);
  void Signal(ProcessId id, int signal);
  void SignalGroup(posix::Pgid group, int signal);
  bool IsChild(ProcessId id, ProcessId parent) const;

  Cast cast_;
  PerProcess<Process> processes_;
  PerTerminal<Terminal> terminals_;

 private:
  Outcome Dispatch(const Step& step);
  Outcome Fork(ProcessId parent, ProcessId child);
  Outcome Wait(ProcessId parent, ProcessId child);
  Outcome Close(ProcessId id, TerminalId terminal);
  Outcome Read(const Step& step);
  Outcome Write(const Step& step);
  Outcome AtTerminal(const Step& step);
  void End(ProcessId id);

  // In signals.cpp.
  Outcome Kill(const Step& step);
  void Arrange(const Step& step);
  void DeliverSignals();
  // Returns the signal that kills the process, or zero.
  int TakeSignals(ProcessId id);
};

}  // namespace gno::compare
