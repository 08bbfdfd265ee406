// Bernstein's model. Every process and every terminal refers to one group, and a table counts the
// references. There are no sessions, no leaders, no controlling terminals and no orphans.
#pragma once

#include "gno/compare/kernels/kernel.h"
#include "gno/core/group_table.h"

namespace gno::compare {

class GnoKernel : public Kernel {
 public:
  Snapshot Look() const override;

 protected:
  explicit GnoKernel(Cast cast);

  // The three calls, as far as the manual and the real kernel agree.
  virtual Outcome Tcnewpgrp(ProcessId caller, TerminalId terminal);
  Outcome Settpgrp(ProcessId caller, TerminalId terminal);
  virtual Outcome Tctpgrp(ProcessId caller, TerminalId terminal, ProcessId target);

  virtual void OnGroupFreed(posix::Pgid /*group*/) {}
  void OnExec(ProcessId /*id*/) override {}
  bool IsInBackground(ProcessId id, TerminalId terminal) const override;

 private:
  // One row for each holder, and one for the moment when a holder moves.
  using Rows = std::array<core::GroupTable::Row, kMostProcesses + kMostTerminals + 1>;

  Outcome Call(const Step& step) override;
  void OnFork(ProcessId parent, ProcessId child) override;
  void OnExit(ProcessId id) override;
  void OnLastClose(TerminalId id) override;
  void OnHangup(TerminalId id) override;

  // Points `reference` at `group`, and keeps the counts.
  void Refer(posix::Pgid& reference, core::Holder holder, posix::Pgid group);

  Rows rows_ = {};
};

// As GNO's jobcontrol(2) says.
class GnoAsDocumented final : public GnoKernel {
 public:
  explicit GnoAsDocumented(Cast cast) : GnoKernel(cast) {}
  std::unique_ptr<Kernel> Clone() const override;
  void AddTo(Fingerprint& fingerprint) const override;

 private:
  Outcome Tcnewpgrp(ProcessId caller, TerminalId terminal) override;
  Outcome Tctpgrp(ProcessId caller, TerminalId terminal, ProcessId target) override;
  void OnGroupFreed(posix::Pgid group) override;
  void OnExec(ProcessId id) override;

  bool IsDescendant(ProcessId id, ProcessId ancestor) const;
  bool MayTakeBack(ProcessId caller, TerminalId terminal) const;
  void NoteLoan(ProcessId caller, TerminalId terminal);

  // The group that each process last handed each terminal to.
  PerProcess<PerTerminal<posix::Pgid>> borrowers_;
};

// As GNO's kernel does. Its three calls check nothing and stop nobody (kern/gno/sys.c).
class GnoAsBuilt final : public GnoKernel {
 public:
  explicit GnoAsBuilt(Cast cast) : GnoKernel(cast) {}
  std::unique_ptr<Kernel> Clone() const override;

 private:
  // Only a read asks whether its caller is in the background (kern/gno/tty.asm).
  bool HonoursTostop() const override { return false; }
  // The sender itself ends the process, whatever state that is in (kern/gno/signal.c).
  bool KillsWhileStopped(int /*signal*/) const override { return true; }
};

}  // namespace gno::compare
