// The library's calls, each in a file of its own. api.cpp gives them their C form.
#pragma once

#include <span>

#include "gno/core/call.h"
#include "gno/gno.h"

namespace gno::core {

posix::Status Tcnewpgrp(Call& call);
posix::Status Settpgrp(Call& call);
posix::Status Tctpgrp(Call& call, posix::Pid pid);

// Fills as many rows as fit, and returns the number of groups.
posix::Result<int> PgrpTable(Call& call, std::span<gno_pgrp> rows);

}  // namespace gno::core
