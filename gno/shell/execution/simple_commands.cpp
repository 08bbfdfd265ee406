#include "absl/strings/str_join.h"
#include "gno/shell/builtins/builtins.h"
#include "gno/shell/execution/expansion_host.h"
#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/redirections.h"
#include "gno/shell/syntax/words.h"
#include "posix/process.h"

namespace gno::shell {
namespace {

// A simple command with its words and redirections expanded. Its assignments come later, since
// each may use the ones before it.
struct Expanded {
  std::span<const Assignment> assignments;
  std::vector<std::string> words;
  std::vector<FdChange> redirections;
  const Builtin* builtin = nullptr;

  bool IsProgram() const { return builtin == nullptr && !words.empty(); }
};

absl::StatusOr<Expanded> Expand(const Expander& expander, const Command& command) {
  const auto& simple = std::get<SimpleCommand>(command.body);
  auto words = expander.ExpandCommand(simple.words);
  if (!words.ok()) return words.status();
  auto redirections = ExpandRedirections(expander, command.redirections);
  if (!redirections.ok()) return redirections.status();
  const Builtin* const builtin = words->empty() ? nullptr : FindBuiltin(words->front());
  return Expanded{simple.assignments, *std::move(words), *std::move(redirections), builtin};
}

// Gives each value to `assign`, and then shows the command under `set -x`.
template <typename Assign>
absl::Status AssignAndShow(Shell& shell, const Expander& expander, const Expanded& command,
                           Assign assign) {
  std::vector<std::string> shown;
  for (const Assignment& assignment : command.assignments) {
    const absl::StatusOr<std::string> value = expander.ExpandAssignmentValue(assignment.value);
    if (!value.ok()) return value.status();
    assign(assignment.name, *value);
    if (shell.options.xtrace) shown.push_back(assignment.name + "=" + *value);
  }
  if (shell.options.xtrace) {
    shown.insert(shown.end(), command.words.begin(), command.words.end());
    Tell(absl::StrFormat("%s%s\n", shell.variables.Get("PS4").value_or(""),
                         absl::StrJoin(shown, " ")));
  }
  return absl::OkStatus();
}

absl::StatusOr<Program> PrepareProgram(Shell& shell, const Expander& expander, Expanded& command) {
  TemporaryVariables temporary(shell.variables);
  const absl::Status assigned = AssignAndShow(
      shell, expander, command, [&](auto name, auto value) { temporary.Set(name, value); });
  if (!assigned.ok()) return assigned;
  Program program = MakeProgram(shell, command.words);
  program.redirections = std::move(command.redirections);
  return program;
}

int RunProgram(Shell& shell, Program program, Context context, std::string_view text) {
  if (context.last && !shell.signals.HasTraps()) {
    shell.signals.ForChild().Apply();
    posix::Exit(program.Become());
  }
  std::vector<StageBody> stages;
  stages.emplace_back(std::move(program));
  return RunJob(shell, std::move(stages), text);
}

// A builtin, or assignments and redirections alone.
int RunInShell(Shell& shell, ShellExpansion& expansion, const Expanded& command) {
  const bool special = command.builtin != nullptr && command.builtin->kind != Builtin::kRegular;
  const bool is_exec = command.builtin != nullptr && command.builtin->kind == Builtin::kExec;
  const bool assignments_stay =
      (special || command.words.empty()) && !(is_exec && command.words.size() > 1);

  TemporaryVariables temporary(shell.variables);
  const absl::Status assigned =
      AssignAndShow(shell, *expansion, command, [&](auto name, auto value) {
        assignments_stay ? shell.Assign(name, value) : temporary.Set(name, value);
      });
  if (!assigned.ok()) return shell.Abort(assigned);

  ScopedRedirections redirections(shell);
  if (!redirections.Apply(command.redirections)) {
    if (special) shell.unwinding = {Unwinding::Reason::kAbort};
    return kStatusError;
  }
  if (command.builtin == nullptr) return expansion.last_substitution_status();
  if (is_exec && command.words.size() == 1) redirections.Keep();
  return command.builtin->run(shell, command.words);
}

}  // namespace

int RunSimpleCommand(Shell& shell, const Command& command, Context context, std::string_view text) {
  ShellExpansion expansion(shell);
  absl::StatusOr<Expanded> expanded = Expand(*expansion, command);
  if (!expanded.ok()) return shell.Abort(expanded.status());
  if (!expanded->IsProgram()) return RunInShell(shell, expansion, *expanded);
  absl::StatusOr<Program> program = PrepareProgram(shell, *expansion, *expanded);
  if (!program.ok()) return shell.Abort(program.status());
  return RunProgram(shell, *std::move(program), context, text);
}

std::optional<Program> AsProgram(Shell& shell, const Command& command) {
  if (!std::holds_alternative<SimpleCommand>(command.body) || HasCommandSubstitution(command)) {
    return std::nullopt;
  }
  // An error is left for the subshell to meet again, so that it ends only that.
  shell.line = command.line;
  ShellExpansion expansion(shell);
  absl::StatusOr<Expanded> expanded = Expand(*expansion, command);
  if (!expanded.ok() || !expanded->IsProgram()) return std::nullopt;
  absl::StatusOr<Program> program = PrepareProgram(shell, *expansion, *expanded);
  if (!program.ok()) return std::nullopt;
  return *std::move(program);
}

Program MakeProgram(Shell& shell, std::span<const std::string> arguments) {
  Program program(arguments, shell.variables.Environment());
  program.search_path = shell.variables.Get("PATH").value_or("");
  program.error_prefix = shell.ErrorPrefix();
  return program;
}

}  // namespace gno::shell
