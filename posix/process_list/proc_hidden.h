// Finding the processes that a /proc mounted with hidepid leaves out. getsid still answers for
// them, so their ids are tried one by one.
#pragma once

#include <optional>

#include "posix/process_list.h"

namespace gno::posix {

// Readies the cursor for NextUnlisted, if this /proc hides anything.
void PlanProbes(Sid session, ProcessList::Cursor& cursor);
std::optional<Pid> NextUnlisted(Sid session, ProcessList::Cursor& cursor);

}  // namespace gno::posix
