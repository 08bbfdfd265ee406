// `break`, `continue` and `exit`.
#include <algorithm>

#include "gno/shell/builtins/invocation.h"

namespace gno::shell {
namespace {

int LeaveLoops(Shell& shell, Words words, Unwinding::Reason reason) {
  const int loops = words.size() > 1 ? ParseCount(words[1]).value_or(0) : 1;
  if (loops < 1) return UsageError(shell, words, words[1] + ": not a number above zero");
  if (shell.loop_depth > 0) shell.unwinding = {reason, std::min(loops, shell.loop_depth)};
  return 0;
}

}  // namespace

int RunBreak(Shell& shell, Words words) {
  return LeaveLoops(shell, words, Unwinding::Reason::kBreak);
}

int RunContinue(Shell& shell, Words words) {
  return LeaveLoops(shell, words, Unwinding::Reason::kContinue);
}

int RunExit(Shell& shell, Words words) {
  const std::optional<int> status = words.size() > 1
                                        ? ParseCount(words[1])
                                        : shell.status_before_trap.value_or(shell.last_status);
  if (!status) return UsageError(shell, words, words[1] + ": not a status");
  if (!shell.ConfirmExit()) return 1;
  shell.unwinding = {Unwinding::Reason::kExit};
  return *status;
}

}  // namespace gno::shell
