#include "gno/shell/execution/expansion_host.h"
#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/redirections.h"
#include "gno/shell/execution/subshell.h"
#include "gno/shell/execution/traps.h"
#include "gno/shell/expansion/pattern.h"

namespace gno::shell {
namespace {

using Reason = Unwinding::Reason;

// Counts a loop while it runs, and takes the `break` or `continue` that is meant for it.
class Loop {
 public:
  enum class Step { kCarryOn, kNextRound, kLeave };

  explicit Loop(Shell& shell) : shell_(shell) {
    ++shell_.loop_depth;
    ++shell_.running_loops;
  }
  Loop(const Loop&) = delete;
  Loop& operator=(const Loop&) = delete;
  ~Loop() {
    --shell_.loop_depth;
    if (--shell_.running_loops == 0 && shell_.unwinding.reason == Reason::kLeaveLoops) {
      shell_.unwinding = {};
    }
  }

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

int RunBody(Shell& shell, const IfClause& clause, Context context) {
  for (const IfClause::Branch& branch : clause.branches) {
    const int status = RunList(shell, branch.condition, context.Tested());
    if (shell.unwinding.active()) return status;
    if (status == 0) return RunList(shell, branch.body, context);
  }
  return RunList(shell, clause.otherwise, context);
}

int RunBody(Shell& shell, const ConditionLoop& clause, Context context) {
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

int RunBody(Shell& shell, const ForLoop& clause, Context context) {
  auto words = ShellExpansion(shell)->ExpandWords(clause.words);
  if (!words.ok()) return shell.Abort(words.status());
  Loop loop(shell);
  int status = 0;
  for (std::string& word : *words) {
    const absl::Status assigned = shell.variables.Assign(clause.variable, std::move(word));
    if (!assigned.ok()) return shell.Abort(assigned);
    status = RunList(shell, clause.body, context.NotLast());
    if (loop.Next() == Loop::Step::kLeave) break;
  }
  return status;
}

// The index of the first arm that matches, or the number of arms.
absl::StatusOr<std::size_t> FindArm(Shell& shell, const CaseClause& clause) {
  const ShellExpansion expansion(shell);
  const absl::StatusOr<std::string> subject = expansion->ExpandText(clause.subject);
  if (!subject.ok()) return subject.status();
  const Charset charset = CharsetFor(*subject, shell.variables);
  std::string storage;
  for (std::size_t index = 0; index < clause.arms.size(); ++index) {
    for (const Word& word : clause.arms[index].patterns) {
      const absl::StatusOr<std::string_view> pattern = expansion->ExpandPattern(word, storage);
      if (!pattern.ok()) return pattern.status();
      if (Matches(*pattern, *subject, charset)) return index;
    }
  }
  return clause.arms.size();
}

int RunBody(Shell& shell, const CaseClause& clause, Context context) {
  const absl::StatusOr<std::size_t> first = FindArm(shell, clause);
  if (!first.ok()) return shell.Abort(first.status());
  int status = 0;
  for (const CaseClause::Arm& arm : std::span(clause.arms).subspan(*first)) {
    status = RunList(shell, arm.body, arm.falls_through ? context.NotLast() : context);
    if (!arm.falls_through || shell.unwinding.active()) break;
  }
  return status;
}

int RunBody(Shell& shell, const BraceGroup& group, Context context) {
  return RunList(shell, group.body, context);
}

int RunBody(Shell& shell, const Subshell& subshell, Context context) {
  return RunList(shell, subshell.body, context);
}

int RunBody(Shell& shell, const FunctionDefinition& definition, Context /*context*/) {
  return DefineFunction(shell, definition);
}

int RunBody(Shell& shell, const Refused& refused, Context /*context*/) {
  return shell.AbortReading(refused.message);
}

enum class Afterwards { kUndo, kKeep };

template <typename Body>
int RunRedirected(Shell& shell, const Command& command, const Body& body, Context context,
                  Afterwards afterwards) {
  if (command.redirections.empty()) return RunBody(shell, body, context);
  ScopedRedirections in_shell(shell);
  {
    const ShellExpansion expansion(shell);
    ExpandedRedirections redirections(shell, *expansion, command.redirections);
    if (const absl::Status names = redirections.ExpandNames(); !names.ok())
      return shell.Abort(names);
    if (!in_shell.Apply(redirections)) {
      if (shell.options.errexit && !context.tested && !shell.unwinding.active())
        shell.unwinding = {Reason::kExit};
      return kStatusError;
    }
  }
  if (afterwards == Afterwards::kKeep) in_shell.Keep();
  return RunBody(shell, body, context);
}

int RunSubshell(Shell& shell, const Command& command, Context context, std::string_view text) {
  const auto run = [&] { return RunAsWholeSubshell(shell, command, context); };
  // A subshell with nothing left to do can be the next one itself.
  if (context.last && shell.is_subshell && shell.signals.traps().empty() &&
      shell.jobs.table().jobs().empty()) {
    return RunExitTrap(shell, run());  // Before the commands around it undo anything.
  }
  return RunJob(shell, InSubshell(shell, run), text);
}

}  // namespace

int RunAsWholeSubshell(Shell& shell, const Command& command, Context context) {
  shell.variables.line = command.line;
  const auto run = [&]<typename Body>(const Body& body) {
    if constexpr (std::is_same_v<Body, SimpleCommand>) {
      return RunSimpleCommand(shell, command, context.Alone(), "");
    } else {
      return RunRedirected(shell, command, body, context.Alone(), Afterwards::kKeep);
    }
  };
  return std::visit(run, command.body);
}

int RunCommand(Shell& shell, const Command& command, Context context, std::string_view text) {
  shell.variables.line = command.line;
  const auto run = [&]<typename Body>(const Body& body) {
    if constexpr (std::is_same_v<Body, SimpleCommand>) {
      return RunSimpleCommand(shell, command, context, text);
    } else if constexpr (std::is_same_v<Body, Subshell>) {
      return RunSubshell(shell, command, context, text);
    } else {
      return RunRedirected(shell, command, body, context, Afterwards::kUndo);
    }
  };
  return std::visit(run, command.body);
}

}  // namespace gno::shell
