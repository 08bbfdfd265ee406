#include "absl/strings/match.h"
#include "gno/shell/builtins/invocation.h"
#include "gno/shell/format.h"
#include "posix/signal_names.h"

namespace gno::shell {
namespace {

std::optional<int> ParseCondition(const std::string& name) {
  return absl::EqualsIgnoreCase(name, "EXIT") ? 0 : posix::ParseSignal(name);
}

std::string Describe(const Signals& signals, int signal) {
  const auto trap = signals.listed_traps().find(signal);
  return Formatted("trap -- %s %s\n",
                   trap == signals.listed_traps().end() ? "-" : SingleQuoted(trap->second),
                   signal == 0 ? "EXIT" : posix::SignalName(signal));
}

std::string ListTraps(const Signals& signals) {
  std::string listing;
  for (const auto& [signal, action] : signals.listed_traps()) listing += Describe(signals, signal);
  return listing;
}

// With those at their defaults, so that running the list brings back every one.
std::string ListAllConditions(const Signals& signals) {
  std::string listing;
  for (int signal = 0; signal <= posix::kLastSignal; ++signal) {
    const bool exists = signal == 0 || !ParseCount(posix::SignalName(signal));
    if (exists && signal != SIGKILL && signal != SIGSTOP) listing += Describe(signals, signal);
  }
  return listing;
}

}  // namespace

int RunTrap(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "p");
  if (!call) return kStatusError;
  Words conditions = call->operands;
  const bool lists = call->Has('p');
  if (conditions.empty()) {
    return Print(shell, words, lists ? ListAllConditions(shell.signals) : ListTraps(shell.signals));
  }
  // With no action, or a number in its place, the conditions go back to their defaults.
  std::optional<std::string> action;
  if (!lists && conditions.size() > 1 && !ParseCount(conditions.front())) {
    if (conditions.front() != "-") action = conditions.front();
    conditions = conditions.subspan(1);
  }
  int status = 0;
  for (const std::string& name : conditions) {
    const std::optional<int> signal = ParseCondition(name);
    if (!signal) {
      shell.Complain("trap: %s: no such signal", name);
      status = 1;
      continue;
    }
    if (lists) {
      status |= Print(shell, words, Describe(shell.signals, *signal));
      continue;
    }
    // What came before the trap was set is not for it.
    if (*signal == SIGCHLD) shell.jobs.TakeChildrenChanged();
    if (*signal == SIGCONT || *signal == SIGWINCH) shell.signals.TakeUnlessTrapped(*signal);
    shell.signals.SetTrap(*signal, action);
  }
  return status;
}

}  // namespace gno::shell
