#include "gno/shell/execution/expansion_host.h"
#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/redirections.h"
#include "gno/shell/execution/subshell.h"

namespace gno::shell {
namespace {

using Reason = Unwinding::Reason;

// Counts a loop while it runs, and takes the `break` or `continue` that is meant for it.
class Loop {
 public:
  enum class Step { kCarryOn, kNextRound, kLeave };

  explicit Loop(Shell& shell) : shell_(shell) { ++shell_.loop_depth; }
  Loop(const Loop&) = delete;
  Loop& operator=(const Loop&) = delete;
  ~Loop() { --shell_.loop_depth; }

  Step Next() {
    Unwinding& unwinding = shell_.unwinding;
    const Reason reason = unwinding.reason;
    if (reason == Reason::kNone) return shell_.options.noexec ? Step::kLeave : Step::kCarryOn;
    if ((reason != Reason::kBreak && reason != Reason::kContinue) || --unwinding.loops > 0) {
      return Step::kLeave;
    }
    unwinding = {};
    return reason == Reason::kBreak ? Step::kLeave : Step::kNextRound;
  }

 private:
  Shell& shell_;
};

int RunIf(Shell& shell, const IfClause& clause, Context context) {
  for (const IfClause::Branch& branch : clause.branches) {
    const int status = RunList(shell, branch.condition, context.Tested());
    if (shell.unwinding.active()) return status;
    if (status == 0) return RunList(shell, branch.body, context);
  }
  return RunList(shell, clause.otherwise, context);
}

int RunConditionLoop(Shell& shell, const ConditionLoop& clause, Context context) {
  Loop loop(shell);
  int status = 0;
  for (;;) {
    const int condition = RunList(shell, clause.condition, context.Tested());
    const Loop::Step step = loop.Next();
    if (step == Loop::Step::kLeave) return condition;
    if (step == Loop::Step::kNextRound) continue;
    if ((condition == 0) != (clause.kind == LoopKind::kWhile)) return status;
    status = RunList(shell, clause.body, context.NotLast());
    if (loop.Next() == Loop::Step::kLeave) return status;
  }
}

int RunFor(Shell& shell, const ForLoop& clause, Context context) {
  const auto words = ShellExpansion(shell)->ExpandWords(clause.words);
  if (!words.ok()) return shell.Abort(words.status());
  Loop loop(shell);
  int status = 0;
  for (const std::string& word : *words) {
    shell.Assign(clause.variable, word);
    status = RunList(shell, clause.body, context.NotLast());
    if (loop.Next() == Loop::Step::kLeave) break;
  }
  return status;
}

int RunBody(Shell& shell, const Command& command, Context context) {
  if (const auto* const clause = std::get_if<IfClause>(&command.body)) {
    return RunIf(shell, *clause, context);
  }
  if (const auto* const clause = std::get_if<ConditionLoop>(&command.body)) {
    return RunConditionLoop(shell, *clause, context);
  }
  if (const auto* const clause = std::get_if<ForLoop>(&command.body)) {
    return RunFor(shell, *clause, context);
  }
  if (const auto* const group = std::get_if<BraceGroup>(&command.body)) {
    return RunList(shell, group->body, context);
  }
  return RunList(shell, std::get<Subshell>(command.body).body, context);
}

int RunRedirected(Shell& shell, const Command& command, Context context) {
  ShellExpansion expansion(shell);
  const auto changes = ExpandRedirections(*expansion, command.redirections);
  if (!changes.ok()) return shell.Abort(changes.status());
  ScopedRedirections redirections(shell);
  if (redirections.Apply(*changes)) return RunBody(shell, command, context);
  if (shell.options.errexit && !context.tested) shell.unwinding = {Reason::kExit};
  return kStatusError;
}

}  // namespace

int RunCommand(Shell& shell, const Command& command, Context context, std::string_view text) {
  shell.line = command.line;
  if (std::holds_alternative<SimpleCommand>(command.body)) {
    return RunSimpleCommand(shell, command, context, text);
  }
  if (!std::holds_alternative<Subshell>(command.body))
    return RunRedirected(shell, command, context);
  const Context alone{.tested = context.tested, .last = true};
  // A process with nothing left to do can be the subshell itself.
  if (context.last && shell.signals.traps().empty() && shell.jobs.table().jobs().empty()) {
    return RunRedirected(shell, command, alone);
  }
  std::vector<StageBody> stages;
  stages.emplace_back(InSubshell(shell, [&] { return RunRedirected(shell, command, alone); }));
  return RunJob(shell, std::move(stages), text);
}

}  // namespace gno::shell
