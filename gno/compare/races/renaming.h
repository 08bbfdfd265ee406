// GNO's three calls as libgno makes them under the leader naming: several calls on a POSIX kernel,
// between any two of which another process may run, a key may come, or the caller may die.
#pragma once

#include <optional>

#include "gno/compare/kernels/kernel.h"
#include "gno/compare/races/launch.h"

namespace gno::compare {

class Renaming {
 public:
  // Whether the process is kept waiting for the session's lock.
  bool IsHeldUp(ProcessId caller, const Kernel& kernel) const;

  // The next part of the call. Empty where that only looks, or takes the lock.
  std::optional<Step> NextStep(const Step& call, const Launch& launch, const Kernel& kernel) const;

  // Notes how that part went, and says whether the call is over.
  bool Advance(const Step& call, Outcome outcome, const Launch& launch, const Kernel& kernel);

  // Why the next part is beyond this account of libgno, or null.
  const char* Objection(const Step& call, const Launch& launch, const Kernel& kernel) const;

  void AddTo(Fingerprint& fingerprint, const Launch& launch, const Kernel& kernel) const;

 private:
  enum class Phase : uint8_t {
    kLook,
    // settpgrp joins the group that it saw. If that is empty, the first to lock names it.
    kJoin,
    kLock,
    kJoinLocked,
    kLead,
    kBringTerminal,
    // The other two take the lock unless the terminal's group is the caller's.
    kHandOver,
    kHandOverLocked,
  };

  Phase PhaseAfter(const Step& call, Outcome outcome, const Kernel& kernel) const;

  PerProcess<Phase> phases_;
  PerProcess<ProcessId> leaders_seen_;
  ProcessId lock_holder_ = kLogin;
};

}  // namespace gno::compare
