#include "absl/strings/match.h"
#include "gno/shell/builtins/invocation.h"
#include "posix/dispositions.h"

namespace gno::shell {
namespace {

std::optional<int> ParseCondition(const std::string& name) {
  return absl::EqualsIgnoreCase(name, "EXIT") ? 0 : posix::ParseSignal(name);
}

std::string ListTraps(const Signals& signals) {
  std::string listing;
  for (const auto& [signal, action] : signals.traps()) {
    absl::StrAppendFormat(&listing, "trap -- %s %s\n", SingleQuoted(action),
                          signal == 0 ? "EXIT" : posix::SignalName(signal));
  }
  return listing;
}

}  // namespace

int RunTrap(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "");
  if (!call) return kStatusError;
  Words conditions = call->operands;
  if (conditions.empty()) return Print(shell, words, ListTraps(shell.signals));
  // With no action, or a number in its place, the conditions go back to their defaults.
  std::optional<std::string> action;
  if (conditions.size() > 1 && !ParseCount(conditions.front())) {
    if (conditions.front() != "-") action = conditions.front();
    conditions = conditions.subspan(1);
  }
  for (const std::string& name : conditions) {
    const std::optional<int> signal = ParseCondition(name);
    if (!signal) {
      shell.Complain("trap: %s: no such signal", name);
      return 1;
    }
    // What came before the trap was set is not for it.
    if (*signal == SIGCHLD) shell.jobs.TakeChildrenChanged();
    if (*signal == SIGCONT || *signal == SIGWINCH) shell.signals.TakeUnlessTrapped(*signal);
    shell.signals.SetTrap(*signal, action);
  }
  return 0;
}

}  // namespace gno::shell
