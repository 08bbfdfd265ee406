#include <new>

#include "gno/shell/execution/interpreter.h"
#include "gno/shell/format.h"
#include "gno/shell/syntax/parser.h"
#include "gno/shell/syntax/sources.h"

namespace gno::shell {
namespace {

using Origin = ParserOptions::Origin;

// Shows each line as it is read, under `set -v`.
class EchoingSource final : public LineSource {
 public:
  EchoingSource(LineSource& source, const Options& options) : source_(source), options_(options) {}

  absl::StatusOr<std::string> ReadLine(LineKind kind) override {
    absl::StatusOr<std::string> line = source_.ReadLine(kind);
    if (options_.verbose && line.ok()) Tell(Visible(*line));
    return line;
  }

 private:
  LineSource& source_;
  const Options& options_;
};

// `label` goes before the parser's errors. With `context.last`, all the input is at hand.
int RunEach(Shell& shell, Parser& parser, std::string_view label, Context context) {
  int status = 0;
  while (!shell.unwinding.active()) {
    const absl::StatusOr<std::optional<CommandList>> commands = parser.Next();
    if (absl::IsCancelled(commands.status())) return shell.Abort(commands.status());
    if (!commands.ok()) {
      return shell.AbortReading(Formatted("%s%s", label, commands.status().message()));
    }
    if (!commands->has_value()) break;
    if ((*commands)->items.empty()) continue;
    status =
        RunList(shell, **commands, context.last && parser.AtEnd() ? context : context.NotLast());
  }
  return status;
}

int RunNested(Shell& shell, Parser& parser, std::string_view script_name, std::string_view label,
              Context context) {
  if (shell.source_depth > kMostCalls) {
    return shell.Abort("eval, . and traps are nested too deep: the limit is %d levels", kMostCalls);
  }
  ++shell.source_depth;
  const std::string_view outer_name = std::exchange(shell.script_name, script_name);
  const int outer_line = shell.variables.line;
  int status = 0;
  try {
    status = RunEach(shell, parser, label, context);
  } catch (const std::bad_alloc&) {
    status = AbortForMemory(shell);
  }
  shell.variables.line = outer_line;
  shell.script_name = outer_name;
  --shell.source_depth;
  return status;
}

}  // namespace

int RunScript(Shell& shell, LineSource& source, const std::string& name, Context context) {
  EchoingSource echoing(source, shell.options);
  Parser parser(echoing, {Origin::kScript, &shell.aliases});
  return RunNested(shell, parser, name, "", context);
}

int RunCommandString(Shell& shell, const std::string& commands) {
  const std::unique_ptr<LineSource> source = StringSource(commands);
  Parser parser(*source, {Origin::kScript, &shell.aliases});
  return RunNested(shell, parser, "-c", "", {.last = !shell.interactive()});
}

int RunText(Shell& shell, const std::string& text, const char* name, Context context) {
  TextSource source(text);
  Parser parser(source, {Origin::kText, &shell.aliases, std::max(shell.variables.line, 1)});
  return RunNested(shell, parser, shell.script_name, std::string(name) + ": ", context);
}

}  // namespace gno::shell
