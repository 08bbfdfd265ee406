// The error numbers of GS/OS and the tools.
#pragma once

#include "compat/include/gno-cc/gsos_constants.h"

// How the program's last call went.
extern "C" int _toolErr;  // NOLINT(bugprone-dynamic-static-initializers): it starts as zero.

namespace gno::compat {

// Zero for success.
using ToolError = int;

ToolError FromErrno(int number);
int ToErrno(ToolError error);
const char* Describe(ToolError error);

// For a host call that returns a negative number and sets errno.
ToolError Check(long result);

}  // namespace gno::compat
