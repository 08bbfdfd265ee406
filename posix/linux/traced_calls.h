// Linux only: which system calls stop for the tracer, and what they mean.
#pragma once

#include <cstdint>
#include <optional>

#include "posix/tracer.h"

namespace gno::posix {

// Of a thread in a seccomp stop. Empty for a call that is no part of job control after all, such as
// the clone that makes a thread. `result_address` is set where the result will be left in memory.
std::optional<TracedCall> ReadCall(Pid thread, uint64_t& result_address);

// Of a thread that has stopped at the end of that call. A wait gives the child's pid.
int ReadResult(Pid thread, uint64_t result_address);

}  // namespace gno::posix
