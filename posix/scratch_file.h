// A file that has no name, and goes when its last descriptor is closed.
#pragma once

#include "posix/fd.h"
#include "posix/result.h"

namespace gno::posix {

// Empty, open for reading and writing, and close-on-exec. A host that keeps such files on disk
// tries `directory`, and then /tmp.
Result<UniqueFd> OpenScratchFile(const char* directory);

}  // namespace gno::posix
