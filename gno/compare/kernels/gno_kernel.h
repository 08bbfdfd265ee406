// Bernstein's model. Every process and every terminal refers to one group, and a table counts the
// references. There are no sessions, no leaders, no controlling terminals and no orphans.
//
// This is what GNO's manual and its kernel agree on. gno_as_documented.h and gno_as_built.h add
// the rest.
#pragma once

#include "gno/compare/kernels/kernel.h"
#include "gno/core/group_table.h"

namespace gno::compare {

class GnoKernel : public Kernel {
 public:
  Snapshot Look() const override;
  void Follow(const PosixKernel& host) override;

 protected:
  explicit GnoKernel(Cast cast);

  Outcome Call(const Step& step) override;
  virtual Outcome Tcnewpgrp(const Step& step);
  Outcome Settpgrp(const Step& step);
  virtual Outcome Tctpgrp(const Step& step);

  virtual void OnGroupFreed(posix::Pgid /*group*/) {}
  void OnFork(ProcessId parent, ProcessId child) override;
  void OnExec(ProcessId /*id*/) override {}
  bool IsInBackground(ProcessId id, TerminalId terminal) const override;
  Outcome Kill(const Step& step) override;
  Outcome Admit(const Step& step, int signal) override;
  // Lets a step go ahead that Unix would check for SIGTTOU.
  Outcome Overlook(const Step& step, Limit limit);

 private:
  // One row for each holder, and one for the moment when a holder moves.
  using Rows = std::array<core::GroupTable::Row, kMostProcesses + kMostTerminals + 1>;

  void OnExit(ProcessId id) override;
  void OnLastClose(TerminalId id) override;
  void OnHangup(TerminalId id) override;

  // Points `reference` at `group`, and keeps the counts.
  void Refer(posix::Pgid& reference, core::Holder holder, posix::Pgid group);

  Rows rows_ = {};
};

}  // namespace gno::compare
