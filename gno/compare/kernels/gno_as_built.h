// Bernstein's model as GNO's kernel has it. Its three calls check nothing and stop nobody, and the
// rest of it is Unix only roughly. Each departure cites its place in GNO's kern/gno.
#pragma once

#include "gno/compare/kernels/gno_kernel.h"

namespace gno::compare {

class GnoAsBuilt final : public GnoKernel {
 public:
  explicit GnoAsBuilt(Cast cast) : GnoKernel(cast) {}
  std::unique_ptr<Kernel> Clone() const override;
  void AddTo(Fingerprint& fingerprint) const override;

 private:
  Outcome Call(const Step& step) override;
  void OnFork(ProcessId parent, ProcessId child) override;
  void OnStop(ProcessId id) override { ++queued_stops_[id]; }
  Outcome Wait(ProcessId parent, ProcessId child) override;
  Outcome Open(ProcessId id, TerminalId terminal) override;
  Outcome Kill(const Step& step) override;
  void Signal(ProcessId id, int signal) override;
  Outcome CheckDescriptor(const Step& step) override;
  Outcome Admit(const Step& step, int signal) override;

  PerProcess<uint16_t> queued_stops_;  // Those that its parent has not waited for.
};

}  // namespace gno::compare
