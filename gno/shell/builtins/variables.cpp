// `export` and `unset`.
#include "gno/shell/builtins/invocation.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {

int RunExport(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "p");
  if (!call) return kStatusError;
  if (call->operands.empty()) return Print(shell, words, shell.variables.ListExported());
  for (const std::string_view operand : call->operands) {
    const std::string_view name = operand.substr(0, operand.find('='));
    if (!IsName(name)) return shell.Abort("export: %s: not a variable name", name);
    if (name != operand) shell.Assign(name, operand.substr(name.size() + 1));
    shell.variables.Export(name);
  }
  return 0;
}

int RunUnset(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "fv");
  if (!call) return kStatusError;
  if (call->flags.ends_with('f')) return 0;  // There are no functions to remove.
  for (const std::string& name : call->operands) {
    if (!IsName(name)) return shell.Abort("unset: %s: not a variable name", name);
    shell.variables.Unset(name);
  }
  return 0;
}

}  // namespace gno::shell
