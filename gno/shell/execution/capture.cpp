#include "gno/shell/execution/capture.h"

#include <algorithm>

#include "gno/shell/builtins/builtins.h"
#include "gno/shell/execution/expansion_host.h"
#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/scoped_value.h"
#include "gno/shell/syntax/stack_guard.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

bool IsOneOf(std::string_view word, std::initializer_list<std::string_view> choices) {
  return std::ranges::count(choices, word) > 0;
}

bool RunsNothing(const Word& word) { return !EffectsOf(word).runs_commands; }

// Any other test might be about standard output, which a subshell would find to be a pipe.
bool ComparesValues(std::span<const Word> words) {
  const std::size_t not_operands = PlainText(words[0]) == "[" ? 2 : 1;
  const std::size_t operands = words.size() - std::min(words.size(), not_operands);
  if (operands == 2) return IsOneOf(PlainText(words[1]), {"-n", "-z"});
  return operands == 3 &&
         IsOneOf(PlainText(words[2]), {"=", "!=", "-eq", "-ne", "-lt", "-le", "-gt", "-ge"});
}

// Looks at every command that might run.
class Survey {
 public:
  explicit Survey(const Shell& shell) : shell_(shell) {}

  bool Allows(const CommandList& list) {
    return std::ranges::all_of(list.items, [this](const AndOrList& item) {
      return !item.background && Allows(item.first) &&
             std::ranges::all_of(item.rest,
                                 [this](const auto& link) { return Allows(link.pipeline); });
    });
  }

 private:
  bool Allows(const Pipeline& pipeline) {
    return pipeline.commands.size() == 1 && Allows(pipeline.commands.front());
  }

  bool Allows(const Command& command) {
    if (--commands_left_ < 0 || StackGuard::IsLow() || !command.redirections.empty()) return false;
    return std::visit([this](const auto& body) { return this->AllowsBody(body); }, command.body);
  }

  bool AllowsBody(const SimpleCommand& command) {
    const auto sets_plainly = [](const Assignment& one) { return RunsNothing(one.value); };
    if (!std::ranges::all_of(command.assignments, sets_plainly) ||
        !std::ranges::all_of(command.words, RunsNothing)) {
      return false;
    }
    if (command.words.empty()) return true;
    const std::string_view name = PlainText(command.words.front());
    if (const auto function = shell_.functions.find(name); function != shell_.functions.end()) {
      const ScopedValue inside(in_function_, true);
      return Allows(*function->second->body);
    }
    if (IsOneOf(name, {"local", "return", "shift"})) return in_function_;
    if (IsOneOf(name, {"[", "test"})) return ComparesValues(command.words);
    const Builtin* const builtin = FindBuiltin(name);
    return name == ":" || (builtin != nullptr && builtin->kind == Builtin::kOnlyPrints);
  }

  bool AllowsBody(const BraceGroup& group) { return Allows(group.body); }

  bool AllowsBody(const IfClause& clause) {
    const auto allowed = [this](const IfClause::Branch& branch) {
      return Allows(branch.condition) && Allows(branch.body);
    };
    return std::ranges::all_of(clause.branches, allowed) && Allows(clause.otherwise);
  }

  bool AllowsBody(const CaseClause& clause) {
    const auto allowed = [this](const CaseClause::Arm& arm) {
      return std::ranges::all_of(arm.patterns, RunsNothing) && Allows(arm.body);
    };
    return RunsNothing(clause.subject) && std::ranges::all_of(clause.arms, allowed);
  }

  template <typename AnyOther>
  static bool AllowsBody(const AnyOther& /*body*/) {
    return false;
  }

  const Shell& shell_;
  int commands_left_ = 200;  // Signals wait for them all. This also ends the look at a recursion.
  bool in_function_ = false;
};

}  // namespace

bool CanBeCaptured(const Shell& shell, const CommandList& commands) {
  return !TracingHasEffects(shell) && Survey(shell).Allows(commands);
}

int Capture(Shell& shell, const CommandList& commands, std::string& output) {
  const ScopedValue captured(shell.captured_output, &output);
  const ScopedValue last_status(shell.last_status, shell.last_status);
  const VariableRollback rollback(shell.variables);
  const int status = RunList(shell, commands, {});
  shell.unwinding = {};  // An error would have ended only the subshell.
  return status & 0xFF;  // So much of it would have come through `exit`.
}

}  // namespace gno::shell
