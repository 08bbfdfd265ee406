#include <algorithm>

#include "absl/strings/str_join.h"
#include "gno/shell/execution/command_search.h"
#include "gno/shell/execution/expansion_host.h"
#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/redirections.h"
#include "gno/shell/syntax/words.h"
#include "posix/process.h"

namespace gno::shell {
namespace {

using Reason = Unwinding::Reason;

// One simple command, through the steps of POSIX's 2.9.1: its words, its redirections, its
// assignments, and then what it names.
class Execution {
 public:
  Execution(Shell& shell, const Command& command)
      : shell_(shell),
        simple_(std::get<SimpleCommand>(command.body)),
        expansion_(shell),
        redirections_(shell, *expansion_, command.redirections),
        in_shell_(shell) {}

  absl::Status Expand() {
    if (!simple_.words.empty()) {
      absl::StatusOr<std::vector<std::string>> words = expansion_->ExpandCommand(simple_.words);
      if (!words.ok()) return words.status();
      words_ = *std::move(words);
      target_ = FindTarget(shell_, words_);
    }
    return redirections_.ExpandNames();
  }

  bool names_program() const { return target_.kind == Target::Kind::kProgram; }

  int Run(Context context, std::string_view text) {
    if (!redirections_.changes.empty() && !Redirect()) {
      if (target_.special() && !shell_.unwinding.active()) shell_.unwinding = {Reason::kAbort};
      return kStatusError;
    }
    switch (target_.kind) {
      case Target::Kind::kBuiltin:
        return RunBuiltin(context);
      case Target::Kind::kFunction:
        return RunFunction(context, text);
      case Target::Kind::kProgram:
        return RunProgram(context, text);
      case Target::Kind::kNothing:
        break;
    }
    const absl::Status assigned = AssignIn(shell_.variables);
    return assigned.ok() ? expansion_.last_substitution_status() : shell_.Abort(assigned);
  }

  absl::StatusOr<Program> PrepareProgram() {
    TemporaryVariables temporary(shell_.variables);
    if (absl::Status assigned = AssignIn(temporary); !assigned.ok()) return assigned;
    Program program = MakeProgram(shell_, CommandWords(), target_);
    program.redirections = std::move(redirections_.changes);
    return program;
  }

 private:
  // Makes each assignment local to a function's call.
  struct CallVariables {
    absl::Status Assign(std::string_view name, std::string value) const {
      variables.MakeLocal(name);
      variables.Export(name);
      return variables.Assign(name, std::move(value));
    }

    Variables& variables;
  };

  Words CommandWords() const { return Words(words_).subspan(target_.name_index); }

  // A program's own process redirects itself, unless an expansion must see that.
  bool Redirect() {
    const bool later =
        names_program() && !AssignmentsRunCommands() && redirections_.StoreDocumentsAhead();
    return later || in_shell_.Apply(redirections_);
  }

  bool AssignmentsRunCommands() const {
    return std::ranges::any_of(simple_.assignments, [](const Assignment& assignment) {
      return EffectsOf(assignment.value).runs_commands;
    });
  }

  // Each value may use the ones before it. Then shows the command, under `set -x`.
  template <typename Scope>
  absl::Status AssignIn(Scope&& scope) {
    std::vector<std::string> shown;
    for (const Assignment& assignment : simple_.assignments) {
      absl::StatusOr<std::string> value = expansion_->ExpandAssignmentValue(assignment.value);
      if (!value.ok()) return value.status();
      if (shell_.options.xtrace) shown.push_back(assignment.name + "=" + *value);
      absl::Status assigned = scope.Assign(assignment.name, *std::move(value));
      if (!assigned.ok()) return assigned;
    }
    return shell_.options.xtrace ? Trace(std::move(shown)) : absl::OkStatus();
  }

  absl::Status Trace(std::vector<std::string> shown) const {
    shown.insert(shown.end(), words_.begin(), words_.end());
    const std::string line =
        ExpandPrompt(shell_, std::string(shell_.variables.Get("PS4").value_or(""))) +
        Visible(absl::StrJoin(shown, " ")) + "\n";
    Tell(line, in_shell_.Original(posix::kStderr));
    // Both a $(...) in PS4 and the write can be interrupted.
    return Signals::MustGiveUp() ? absl::CancelledError() : absl::OkStatus();
  }

  int RunBuiltin(Context context) {
    const bool is_exec = target_.builtin->kind == Builtin::kExec;
    const bool has_command = CommandWords().size() > (words_.back() == "--" ? 2U : 1U);
    TemporaryVariables temporary(shell_.variables);
    if (!simple_.assignments.empty() || shell_.options.xtrace) {
      const bool assignments_stay = target_.special() && !(is_exec && has_command);
      const absl::Status assigned =
          assignments_stay ? AssignIn(shell_.variables) : AssignIn(temporary);
      if (!assigned.ok()) return shell_.Abort(assigned);
    }
    if (is_exec && !has_command) in_shell_.Keep();
    shell_.builtin_is_tested = context.tested;
    const std::size_t frames = shell_.variables.frames();
    const int status = target_.builtin->run(shell_, CommandWords());
    if (target_.via_command() && shell_.unwinding.reason == Reason::kAbort) shell_.Recover(frames);
    return status;
  }

  int RunFunction(Context context, std::string_view text) {
    const std::size_t frames = shell_.variables.frames();
    shell_.variables.OpenFrame();
    const absl::Status assigned = AssignIn(CallVariables{shell_.variables});
    const int status = assigned.ok() ? CallFunction(shell_, *target_.function,
                                                    Arguments(std::move(words_), 1), context, text)
                                     : shell_.Abort(assigned);
    // As in dash and bash, the EXIT trap sees the variables of the function that exited.
    if (!shell_.unwinding.may_end_shell()) shell_.variables.CloseFramesTo(frames);
    return status;
  }

  int RunProgram(Context context, std::string_view text) {
    absl::StatusOr<Program> program = PrepareProgram();
    if (!program.ok()) return shell_.Abort(program.status());
    if (context.last && !shell_.signals.HasTraps() && !shell_.jobs.enabled()) {
      shell_.signals.ForChild().Apply();
      posix::Exit(program->Become());
    }
    return RunJob(shell_, *std::move(program), text);
  }

  Shell& shell_;
  const SimpleCommand& simple_;
  ShellExpansion expansion_;
  std::vector<std::string> words_;
  Target target_;
  ExpandedRedirections redirections_;
  ScopedRedirections in_shell_;
};

// A here-document's descriptor would have to outlive the plan.
bool MayBePlannedAhead(const Shell& shell, const Command& command) {
  const auto* const simple = std::get_if<SimpleCommand>(&command.body);
  if (simple == nullptr || simple->words.empty() || TracingHasEffects(shell)) return false;
  if (std::ranges::count(command.redirections, RedirectionKind::kHereDocument,
                         &Redirection::kind)) {
    return false;
  }
  const std::string_view name = PlainText(simple->words.front());
  const Effects effects = EffectsOf(command);
  return !effects.runs_commands && !effects.assigns && FindBuiltin(name) == nullptr &&
         !shell.functions.contains(name);
}

}  // namespace

int RunSimpleCommand(Shell& shell, const Command& command, Context context, std::string_view text) {
  Execution execution(shell, command);
  const absl::Status expanded = execution.Expand();
  return expanded.ok() ? execution.Run(context, text) : shell.Abort(expanded);
}

std::optional<Program> AsProgram(Shell& shell, const Command& command) {
  if (!MayBePlannedAhead(shell, command)) return std::nullopt;
  // An error is left for the subshell to meet again, so that it ends only that.
  shell.variables.line = command.line;
  Execution execution(shell, command);
  if (!execution.Expand().ok() || !execution.names_program()) return std::nullopt;
  absl::StatusOr<Program> program = execution.PrepareProgram();
  if (!program.ok()) return std::nullopt;
  return *std::move(program);
}

}  // namespace gno::shell
