#include "posix/supervision.h"

#include <sys/prctl.h>

#include "posix/linux/syscall.h"

namespace gno::posix {

Status AdoptOrphans() { return Syscall(SYS_prctl, PR_SET_CHILD_SUBREAPER, 1); }

}  // namespace gno::posix
