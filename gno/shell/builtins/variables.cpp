// `export`, `readonly`, `local` and `unset`.
#include "gno/shell/builtins/invocation.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

absl::Status NotAName(std::string_view name) {
  return absl::InvalidArgumentError(std::string(name) + ": not a variable name");
}

std::string_view NameIn(std::string_view operand) { return operand.substr(0, operand.find('=')); }

// Assigns the operand's value, if it has one.
absl::Status AssignAny(Shell& shell, std::string_view operand) {
  const std::string_view name = NameIn(operand);
  if (!IsName(name)) return NotAName(name);
  if (name.size() == operand.size()) return absl::OkStatus();
  return shell.variables.Assign(name, std::string(operand.substr(name.size() + 1)));
}

int Declare(Shell& shell, Words words, std::string (Variables::*list)() const,
            void (Variables::*mark)(std::string_view)) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "p");
  if (!call) return kStatusError;
  if (call->operands.empty()) return Print(shell, words, (shell.variables.*list)());
  for (const std::string& operand : call->operands) {
    const absl::Status assigned = AssignAny(shell, operand);
    if (!assigned.ok()) return BuiltinError(shell, words, assigned);
    (shell.variables.*mark)(NameIn(operand));
  }
  return 0;
}

}  // namespace

int RunExport(Shell& shell, Words words) {
  return Declare(shell, words, &Variables::ListExported, &Variables::Export);
}

int RunReadonly(Shell& shell, Words words) {
  return Declare(shell, words, &Variables::ListReadOnly, &Variables::MakeReadOnly);
}

int RunLocal(Shell& shell, Words words) {
  if (shell.function_depth == 0) return shell.Abort("local: not in a function");
  for (const std::string& operand : Operands(words)) {
    if (operand == "-") {
      if (!shell.options_before_local) shell.options_before_local = shell.options;
      continue;
    }
    if (IsName(NameIn(operand))) shell.variables.MakeLocal(NameIn(operand));
    // The function means to read its own options, from the first.
    const absl::Status assigned =
        AssignAny(shell, operand == "OPTIND" ? "OPTIND=1" : std::string_view(operand));
    if (!assigned.ok()) return BuiltinError(shell, words, assigned);
  }
  return 0;
}

int RunUnset(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "fv");
  if (!call) return kStatusError;
  for (const std::string& name : call->operands) {
    if (call->flags.ends_with('f')) {
      shell.functions.erase(name);
      continue;
    }
    const absl::Status unset = IsName(name) ? shell.variables.Unset(name) : NotAName(name);
    if (!unset.ok()) return BuiltinError(shell, words, unset);
  }
  return 0;
}

}  // namespace gno::shell
