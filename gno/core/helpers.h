// The processes that the library keeps between calls.
#pragma once

#include "gno/core/host.h"
#include "gno/core/process_record.h"

namespace gno::core {

// Ends those that stand for no group.
void DismissIdleHelpers(Host& host, ProcessRecord& record);

// The same, outside any call. `exit` does it by itself; call it before `_exit` or an exec.
void DismissIdleHelpers();

// A helper outlives an exec, and the record of it does not.
void RecoverHelper(ProcessRecord& record);

}  // namespace gno::core
