#include "gno/shell/prompt_hooks.h"

#include "gno/shell/builtins/builtins.h"
#include "gno/shell/format.h"

namespace gno::shell {

Wakeup PromptHooks::AwaitInput(posix::Fd input) {
  waited_ = true;
  for (;;) {
    if (std::optional<Wakeup> wakeup = AnswerSignals()) return *std::move(wakeup);
    // Other traps wait for the line, since their commands need the terminal's usual modes.
    const posix::SignalSet wanted =
        kEndingSignals | posix::SignalSet{SIGCHLD} |
        (posix::SignalSet{SIGCONT, SIGWINCH} - shell_.signals.Trapped());
    if (shell_.signals.AwaitReadable(input, wanted).Is(EINTR)) continue;
    // At the prompt these keys mean nothing. Once the line is read they are meant for its job.
    Signals::ForgetQuitAndStop();
    return {shell_.jobs.RegainTerminal() ? Wakeup::kNotice : Wakeup::kReadable};
  }
}

// Notes that end the line are left for ActOnSignals.
std::optional<Wakeup> PromptHooks::AnswerSignals() {
  const posix::SignalSet noted = Signals::Noted();
  const posix::SignalSet untrapped = noted - shell_.signals.Trapped();
  if (untrapped.Contains(SIGHUP)) return Wakeup{Wakeup::kHangUp};
  if (!(noted & kEndingSignals).empty()) return Wakeup{Wakeup::kCancel};
  if (AnswerContinue()) return Wakeup{Wakeup::kNotice};
  if (untrapped.Contains(SIGWINCH) && Signals::Take(SIGWINCH)) return Wakeup{Wakeup::kResized};
  if (!noted.Contains(SIGCHLD)) return std::nullopt;
  shell_.jobs.Reap();
  const bool regained = shell_.jobs.RegainTerminal();
  std::string notices = shell_.options.notify ? shell_.jobs.TakeNotices() : "";
  if (notices.empty() && !regained) return std::nullopt;
  return Wakeup{Wakeup::kNotice, std::move(notices)};
}

bool PromptHooks::AnswerContinue() {
  if (!(Signals::Noted() - shell_.signals.Trapped()).Contains(SIGCONT)) return false;
  shell_.jobs.RegainTerminal();
  Signals::Take(SIGCONT);
  return true;
}

std::vector<std::string> PromptHooks::BuiltinNames() const {
  std::vector<std::string> names;
  for (const Builtin& builtin : Builtins()) names.emplace_back(builtin.name);
  for (const auto& [name, function] : shell_.functions) names.push_back(name);
  for (const auto& [name, value] : shell_.aliases) names.push_back(name);
  return names;
}

std::vector<std::string> PromptHooks::JobSpecs() const {
  std::vector<std::string> specs;
  for (const auto& [number, job] : shell_.jobs.table().jobs()) {
    specs.push_back(Formatted("%%%d", number));
    specs.push_back(Formatted("%%%s", job.command.substr(0, job.command.find_first_of(" \t\n"))));
  }
  return specs;
}

std::string PromptHooks::Variable(std::string_view name) const {
  return std::string(shell_.variables.Get(name).value_or(""));
}

}  // namespace gno::shell
