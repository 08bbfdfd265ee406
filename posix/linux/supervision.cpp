#include "posix/supervision.h"

#include <sys/prctl.h>

#include <csignal>

#include "posix/fd.h"
#include "posix/linux/syscall.h"
#include "posix/process.h"

namespace gno::posix {

Status AdoptOrphans() { return Syscall(SYS_prctl, PR_SET_CHILD_SUBREAPER, 1); }

Status DieWhenClosed(Fd read_end) {
  Status armed = Syscall(SYS_fcntl, read_end, F_SETOWN, Getpid());
  if (armed.ok()) armed = Syscall(SYS_fcntl, read_end, F_SETSIG, SIGKILL);
  if (armed.ok()) armed = Syscall(SYS_fcntl, read_end, F_SETFL, O_ASYNC);
  return armed;
}

}  // namespace gno::posix
