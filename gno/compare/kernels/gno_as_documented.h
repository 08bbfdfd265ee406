// Bernstein's model as GNO's jobcontrol(2) has it: background callers are stopped, and tctpgrp
// names only descendants.
#pragma once

#include "gno/compare/kernels/gno_kernel.h"

namespace gno::compare {

class GnoAsDocumented final : public GnoKernel {
 public:
  explicit GnoAsDocumented(Cast cast) : GnoKernel(cast) {}
  std::unique_ptr<Kernel> Clone() const override;
  void AddTo(Fingerprint& fingerprint) const override;
  void Follow(const PosixKernel& host) override;

 private:
  Outcome Tcnewpgrp(const Step& step) override;
  Outcome Tctpgrp(const Step& step) override;
  void OnGroupFreed(posix::Pgid group) override;
  void OnExec(ProcessId id) override;

  bool MayTakeBack(const Step& step) const;
  void NoteLoan(const Step& step);

  // The group that each process last handed each terminal to.
  PerProcess<PerTerminal<posix::Pgid>> borrowers_;
};

}  // namespace gno::compare
