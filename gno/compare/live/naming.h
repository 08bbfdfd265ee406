// The naming that a live run has unless it is told otherwise.
#pragma once

#include "gno/compare/scenario/runner.h"
#include "gno/gno.h"

namespace gno::compare {

// This process's own, and so GNO_NAMING's.
inline Naming AmbientNaming() {
  return gno_get_naming() == GNO_NAMING_LEADER ? Naming::kLeader : Naming::kStable;
}

}  // namespace gno::compare
