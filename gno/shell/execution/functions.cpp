#include "gno/shell/builtins/builtins.h"
#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/scoped_value.h"
#include "gno/shell/syntax/stack_guard.h"

namespace gno::shell {

int DefineFunction(Shell& shell, const FunctionDefinition& definition) {
  const Builtin* const builtin = FindBuiltin(definition.name);
  if (builtin != nullptr && builtin->special()) {
    return shell.Abort("%s: a function cannot replace a special builtin", definition.name);
  }
  shell.functions[definition.name] =
      std::make_shared<const Function>(Function{definition.body, std::string(shell.script_name)});
  return 0;
}

int CallFunction(Shell& shell, const Function& function, Arguments arguments, Context context,
                 std::string_view text) {
  if (shell.function_depth >= kMostCalls) {
    return shell.Abort("functions are nested too deep: the limit is %d calls", kMostCalls);
  }
  if (StackGuard::IsLow()) return shell.Abort("%s", StackGuard::Complaint());
  const ScopedValue depth(shell.function_depth, shell.function_depth + 1);
  const ScopedValue loops(shell.loop_depth, 0);
  const ScopedValue parameters(shell.positional.arguments, std::move(arguments));
  const ScopedValue script_name(shell.script_name, function.script_name);
  const ScopedValue line(shell.variables.line, 0);
  const ScopedValue options(shell.options_before_local, std::nullopt);
  const int status = RunCommand(shell, *function.body, context, text);
  if (shell.options_before_local) shell.SetOptions(*shell.options_before_local);
  if (shell.unwinding.reason == Unwinding::Reason::kReturn) shell.unwinding = {};
  return status;
}

}  // namespace gno::shell
