// POSIX tells a process about its own children alone.
#include "posix/supervision.h"

namespace gno::posix {

Status AdoptOrphans() { return Error{ENOSYS}; }

}  // namespace gno::posix
