// `.`, `source` and `eval`.
#include <unistd.h>

#include "absl/strings/str_join.h"
#include "gno/shell/builtins/invocation.h"
#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/scoped_value.h"
#include "gno/shell/syntax/sources.h"

namespace gno::shell {
namespace {

// Empty if there is no such file in PATH.
std::string Locate(const Shell& shell, const std::string& name) {
  if (name.find('/') != std::string::npos) return name;
  return SearchPath(shell.variables.Get("PATH").value_or(""), name, R_OK);
}

int RunFile(Shell& shell, Words words, const std::string& path) {
  const auto source = FileSource(path, shell.InputWaiter());
  if (!source.ok()) return BuiltinError(shell, words, source.status());
  const int status = RunScript(shell, **source, path, {.tested = shell.builtin_is_tested});
  if (shell.unwinding.reason == Unwinding::Reason::kReturn) shell.unwinding = {};
  return status;
}

}  // namespace

int RunDot(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "");
  if (!call) return kStatusError;
  if (call->operands.empty()) return UsageError(shell, words, "no file");
  const std::string& name = call->operands.front();
  const std::string path = Locate(shell, name);
  if (!path.empty()) return RunFile(shell, words, path);
  return shell.Abort(".: %s: not found in PATH; for a file here, say ./%s", name, name);
}

int RunSource(Shell& shell, Words words) {
  Words operands = Operands(words);
  if (operands.empty()) return UsageError(shell, words, "no file");
  const std::string& name = TakeWord(operands);
  const std::string path = Locate(shell, name);
  std::optional<ScopedValue<Arguments>> arguments;
  if (!operands.empty()) {
    arguments.emplace(shell.positional.arguments, Arguments({operands.begin(), operands.end()}));
  }
  return RunFile(shell, words, path.empty() ? name : path);
}

int RunEval(Shell& shell, Words words) {
  const Context context{.tested = shell.builtin_is_tested};
  const Words operands = Operands(words);
  return RunText(shell, absl::StrJoin(operands.begin(), operands.end(), " "), "eval", context);
}

}  // namespace gno::shell
