// The dialect and the debug options. Each comes from the environment at its first use, unless
// the program has set it by then.
#pragma once

#include "gno/gno.h"

namespace gno::core {

enum class Dialect { kManual = GNO_DIALECT_MANUAL, kKernel = GNO_DIALECT_KERNEL };

Dialect CurrentDialect();
int DebugOptions();

// Both return the previous value.
Dialect SetDialect(Dialect dialect);
int SetDebugOptions(int options);

}  // namespace gno::core
