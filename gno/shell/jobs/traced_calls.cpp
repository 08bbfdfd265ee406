#include "gno/shell/jobs/traced_calls.h"

#include "gno/gno.h"
#include "posix/fd.h"
#include "posix/fixed_text.h"
#include "posix/process.h"
#include "posix/terminal.h"

namespace gno::shell {

using posix::Status;

namespace {

// Stages share errno with the shell. At worst a failure is given another failure's cause.
Status FromC(int result) {
  if (result == 0) return {};
  const int number = errno;
  return posix::Error{number != 0 ? number : EIO};
}

}  // namespace

TracedCalls::TracedCalls(posix::Fd tty, const std::atomic<bool>& tracing)
    : tty_(tty), shell_(posix::Getpid()), tracing_(tracing) {}

template <typename... Pieces>
Status TracedCalls::Traced(Status outcome, const Pieces&... call) const {
  if (!tracing_) return outcome;
  const posix::Pid caller = posix::Getpid();
  const posix::Pgid holder = posix::Tcgetpgrp(tty_).value_or({});
  posix::FixedText<160> line("trace: ", caller == shell_ ? "shell " : "stage ", caller, ": ",
                             call..., outcome.ok() ? " = 0" : " = -1 ");
  if (!outcome.ok()) line.Append(outcome.error().Name());
  const bool shell_holds_it = posix::Getpgid(shell_).value_or({}) == holder;
  line.Append("; terminal: group ", holder, shell_holds_it ? " (shell)\n" : "\n");
  posix::WriteAll(posix::kStderr, line.view()).IgnoreError();  // A trace never fails a launch.
  return outcome;
}

Status TracedCalls::Tcnewpgrp() const {
  return Traced(FromC(tcnewpgrp(tty_.value())), "tcnewpgrp(tty)");
}

Status TracedCalls::Settpgrp() const {
  return Traced(FromC(settpgrp(tty_.value())), "settpgrp(tty)");
}

Status TracedCalls::Tctpgrp(posix::Pid pid) const {
  return Traced(FromC(tctpgrp(tty_.value(), pid.value())), "tctpgrp(tty, ", pid, ")");
}

Status TracedCalls::Setpgid(posix::Pid pid, posix::Pgid group) const {
  return Traced(posix::Setpgid(pid, group), "setpgid(", pid, ", ", group, ")");
}

Status TracedCalls::Tcsetpgrp(posix::Pgid group) const {
  return Traced(posix::Tcsetpgrp(tty_, group), "tcsetpgrp(tty, ", group, ")");
}

}  // namespace gno::shell
