// The file of the running program.
#pragma once

#include <string>

#include "posix/result.h"

namespace gno::posix {

// Call first thing in main. A host that cannot name the file looks for `argv0` as a shell would.
void NoteInvocation(const char* argv0);

// An absolute path.
Result<std::string> OwnExecutable();

}  // namespace gno::posix
