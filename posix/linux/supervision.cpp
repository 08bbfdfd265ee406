#include "posix/linux/supervision.h"

#include <poll.h>
#include <sys/prctl.h>

#include <charconv>
#include <csignal>
#include <string_view>

#include "posix/fd.h"
#include "posix/fixed_text.h"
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
  const Result<UniqueFd> file = Open(FixedText<32>("/proc/", pid, "/stat").c_str(), O_RDONLY);
  if (!file.ok()) return file.error();
  char buffer[2048];
  const Result<size_t> size = Read(file->get(), buffer);
  if (!size.ok()) return size.error();

  // proc(5) counts the name, which ends at the last parenthesis, as the second field.
  constexpr int kExitCodeField = 52;
  const std::string_view text(buffer, *size);
  size_t space = text.rfind(')');
  for (int field = 2; field < kExitCodeField && space != text.npos; ++field) {
    space = text.find(' ', space + 1);
  }
  int code = 0;
  if (space == text.npos ||
      std::from_chars(buffer + space + 1, buffer + *size, code).ec != std::errc()) {
    return Error{ENOSYS};
  }
  return WTERMSIG(code);
}

Result<bool> AwaitInput(Fd fd, std::chrono::microseconds longest) {
  constexpr long kPerSecond = 1'000'000;
  timespec timeout{longest.count() / kPerSecond, longest.count() % kPerSecond * 1000};
  pollfd readable{fd.value(), POLLIN, 0};
  const Result<long> ready = Syscall(SYS_ppoll, &readable, 1, &timeout, nullptr, 0);
  if (!ready.ok() && !ready.Is(EINTR)) return ready.error();
  return ready.value_or(0) > 0;
}

}  // namespace gno::posix
