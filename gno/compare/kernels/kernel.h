// An in-memory kernel. This class is the Unix that both models assume: processes, signals and
// terminals. gno_kernel.h and posix_kernel.h each add one model's job control.
#pragma once

#include <bitset>
#include <memory>

#include "gno/compare/kernels/fingerprint.h"
#include "gno/compare/kernels/limit.h"
#include "gno/compare/kernels/snapshot.h"
#include "gno/compare/scenario/runner.h"
#include "gno/compare/scenario/step.h"

namespace gno::compare {

class PosixKernel;

inline constexpr posix::SignalSet kStopSignals = {SIGSTOP, SIGTSTP, SIGTTIN, SIGTTOU};

class Kernel {
 public:
  // The first process is alone in a group, and that group holds the first terminal.
  static std::unique_ptr<Kernel> Boot(Rules rules, Cast cast);
  virtual ~Kernel() = default;
  virtual std::unique_ptr<Kernel> Clone() const = 0;

  // Takes the step, and delivers every signal that follows from it.
  Outcome Perform(const Step& step);
  // The rules, peculiar to this kernel, that the last step came upon.
  LimitSet limits_met() const { return limits_met_; }
  // Goes on from the state of the host's kernel, once a limit has parted the two.
  virtual void Follow(const PosixKernel& host) = 0;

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
  virtual void OnStop(ProcessId /*id*/) {}
  // Comes for all that die together, before the first of them has ended.
  virtual void OnFatalSignal(ProcessId /*id*/) {}
  virtual void OnLastClose(TerminalId /*id*/) {}
  virtual void OnHangup(TerminalId id) = 0;
  virtual bool IsInBackground(ProcessId id, TerminalId terminal) const = 0;
  // The terminal's signals do not stop an orphaned group, since nobody would continue it.
  virtual bool IsOrphaned(posix::Pgid /*group*/) const { return false; }

  // Unix's way, unless a kernel has its own.
  virtual Outcome Wait(ProcessId parent, ProcessId child);
  virtual Outcome Open(ProcessId id, TerminalId terminal);
  virtual Outcome Kill(const Step& step);
  virtual void Signal(ProcessId id, int signal);
  // EBADF, or EIO after a hangup.
  virtual Outcome CheckDescriptor(const Step& step);
  // Lets a foreground actor use the terminal, and sends a background one's group `signal`.
  virtual Outcome Admit(const Step& step, int signal);

  // Whether the process ignores or blocks the signal.
  bool Withstands(ProcessId id, int signal) const;
  // Group zero is nobody's to signal.
  void SignalGroup(posix::Pgid group, int signal);
  void SignalMembers(posix::Pgid group, int signal);
  bool IsChild(ProcessId id, ProcessId parent) const;
  bool IsDescendant(ProcessId id, ProcessId ancestor) const;
  // Whether no living member of the group is other than a descendant.
  bool OnlyDescendantsAreIn(posix::Pgid group, ProcessId ancestor) const;
  bool IsOpen(TerminalId terminal) const;
  void Meet(Limit limit) { limits_met_.Add(limit); }
  void CopyProcessesAndTerminals(const Kernel& other);

  Cast cast_;
  PerProcess<Process> processes_;
  PerTerminal<Terminal> terminals_;

 private:
  Outcome Dispatch(const Step& step);
  Outcome Fork(ProcessId parent, ProcessId child);
  Outcome Close(ProcessId id, TerminalId terminal);
  Outcome Read(const Step& step);
  Outcome Write(const Step& step);
  Outcome AtTerminal(const Step& step);
  void End(ProcessId id);

  // In signals.cpp.
  void Arrange(const Step& step);
  void Forward(const Step& step);
  void DeliverSignals();
  // Returns the signal that kills the process, or zero.
  int TakeSignals(ProcessId id);

  LimitSet limits_met_;
};

}  // namespace gno::compare
