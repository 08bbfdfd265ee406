// `break`, `continue`, `return` and `exit`.
#include <algorithm>

#include "gno/shell/builtins/invocation.h"

namespace gno::shell {
namespace {

int LeaveLoops(Shell& shell, Words words, Unwinding::Reason reason) {
  const Words operands = Operands(words);
  const int loops = operands.empty() ? 1 : ParseCount(operands[0]).value_or(0);
  if (loops < 1) return UsageError(shell, words, operands[0] + ": not a number above zero");
  if (shell.loop_depth > 0) shell.unwinding = {reason, std::min(loops, shell.loop_depth)};
  return 0;
}

// It may come from a program that pads or signs its numbers.
std::optional<int> ParseStatus(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  return ParseCount(text.substr(text.starts_with('+') ? 1 : 0));
}

}  // namespace

int RunBreak(Shell& shell, Words words) {
  return LeaveLoops(shell, words, Unwinding::Reason::kBreak);
}

int RunContinue(Shell& shell, Words words) {
  return LeaveLoops(shell, words, Unwinding::Reason::kContinue);
}

// Where either ends a trap, the last command is the one before the trap.

int RunReturn(Shell& shell, Words words) {
  const Words operands = Operands(words);
  const bool ends_trap =
      shell.trap_start && shell.trap_start->function_depth == shell.function_depth;
  const int last = ends_trap ? shell.trap_start->status : shell.last_status;
  const std::optional<int> status = operands.empty() ? last : ParseStatus(operands[0]);
  if (!status) return UsageError(shell, words, operands[0] + ": not a status");
  shell.unwinding = {Unwinding::Reason::kReturn};
  return *status;
}

int RunExit(Shell& shell, Words words) {
  const Words operands = Operands(words);
  const int last = shell.trap_start ? shell.trap_start->status : shell.last_status;
  const std::optional<int> status = operands.empty() ? last : ParseStatus(operands[0]);
  if (!status) return UsageError(shell, words, operands[0] + ": not a status");
  if (!shell.ConfirmExit()) return 1;
  shell.unwinding = {Unwinding::Reason::kExit};
  return *status;
}

}  // namespace gno::shell
