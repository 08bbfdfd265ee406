#include "posix/supervision.h"

#include <sys/prctl.h>

#include <csignal>
#include <string_view>

#include "posix/fd.h"
#include "posix/linux/proc_file.h"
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

Result<int> LastSignalOf(Pid pid) {
  char buffer[2048];
  const Result<std::string_view> stat = ReadProcFile(pid, "stat", buffer);
  if (!stat.ok()) return stat.error();
  const std::optional<long> code = StatNumber(*stat, StatField::kExitCode);
  if (!code) return Error{ENOSYS};
  return WTERMSIG(static_cast<int>(*code));
}

}  // namespace gno::posix
