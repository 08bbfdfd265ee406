// The dialect, the naming and the debug options. Each comes from the environment at its first use,
// unless the program has set it by then.
#pragma once

#include "gno/gno.h"

namespace gno::core {

enum class Dialect { kManual = GNO_DIALECT_MANUAL, kKernel = GNO_DIALECT_KERNEL };
enum class Naming { kStable = GNO_NAMING_STABLE, kLeader = GNO_NAMING_LEADER };

Dialect CurrentDialect();
Naming CurrentNaming();
int DebugOptions();

// Each returns the previous value.
Dialect SetDialect(Dialect dialect);
Naming SetNaming(Naming naming);
int SetDebugOptions(int options);

}  // namespace gno::core
