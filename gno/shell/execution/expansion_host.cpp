#include "gno/shell/execution/expansion_host.h"

#include "gno/shell/execution/scoped_value.h"
#include "gno/shell/execution/substitution.h"

namespace gno::shell {

absl::StatusOr<std::string> ShellExpansion::RunSubstitution(const CommandList& commands) {
  std::string output;
  const absl::StatusOr<int> status = Substitute(shell_, commands, output);
  if (!status.ok()) return status.status();
  last_substitution_status_ = *status;
  return output;
}

std::optional<std::string> ShellExpansion::ValueOf(SpecialParameter parameter) {
  switch (parameter) {
    case SpecialParameter::kLastStatus:
      return std::to_string(shell_.last_status);
    case SpecialParameter::kShellPid:
      return std::to_string(shell_.pid.value());
    case SpecialParameter::kOptionLetters:
      return OptionLetters(shell_.options, shell_.modes);
    case SpecialParameter::kLastBackgroundPid:
      break;
  }
  if (!shell_.last_background_pid) return std::nullopt;
  return std::to_string(shell_.last_background_pid->value());
}

bool TracingHasEffects(const Shell& shell) {
  if (!shell.options.xtrace) return false;
  const std::string_view prompt = shell.variables.Get("PS4").value_or("");
  return prompt.find_first_of("(`=") != std::string_view::npos;
}

std::string ExpandPrompt(Shell& shell, const std::string& text) {
  // Tracing a command in PS4 would expand PS4 again.
  const ScopedValue quiet(shell.options.xtrace, false);
  const absl::StatusOr<std::string> prompt = ShellExpansion(shell)->ExpandPrompt(text);
  return absl::IsCancelled(prompt.status()) ? "" : prompt.value_or(text);
}

}  // namespace gno::shell
