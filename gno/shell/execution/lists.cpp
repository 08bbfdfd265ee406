#include "gno/shell/execution/interpreter.h"
#include "gno/shell/syntax/parser.h"

namespace gno::shell {
namespace {

// Files and traps can run one another without end, which the parser's limit cannot see. This
// many levels fit an 8 MiB stack, and each may hold a file open.
constexpr int kMostNesting = 500;

}  // namespace

int RunList(Shell& shell, const CommandList& list, Context context) {
  if (shell.nesting >= kMostNesting) {
    return shell.last_status = shell.Abort("commands are nested more than %d deep", kMostNesting);
  }
  ++shell.nesting;
  int status = 0;
  for (const AndOrList& item : list.items) {
    if (shell.unwinding.active() || shell.options.noexec) break;
    status =
        item.background
            ? StartInBackground(shell, item, context)
            : RunAndOrList(shell, item, &item == &list.items.back() ? context : context.NotLast());
  }
  --shell.nesting;
  return status;
}

int RunAndOrList(Shell& shell, const AndOrList& list, Context context) {
  int status = RunPipeline(shell, list.first, list.rest.empty() ? context : context.Tested());
  for (const AndOrList::Link& link : list.rest) {
    if (shell.unwinding.active()) break;
    if ((status == 0) != (link.connector == Connector::kAnd)) continue;
    status =
        RunPipeline(shell, link.pipeline, &link == &list.rest.back() ? context : context.Tested());
  }
  return status;
}

int RunSource(Shell& shell, LineSource& source, const std::string& name) {
  const std::string outer_name = std::exchange(shell.script_name, name);
  const int outer_line = shell.line;
  Parser parser(source);
  int status = 0;
  while (!shell.unwinding.active()) {
    const absl::StatusOr<std::optional<CommandList>> commands = parser.Next();
    if (!commands.ok()) {
      shell.script_name.clear();  // The parser's message has the line.
      status = absl::IsCancelled(commands.status())
                   ? shell.Abort(commands.status())
                   : shell.Abort("%s: %s", name, commands.status().message());
    } else if (!commands->has_value()) {
      break;
    } else if (!(*commands)->items.empty()) {
      status = RunList(shell, **commands, {});
    }
  }
  shell.script_name = outer_name;
  shell.line = outer_line;
  return status;
}

}  // namespace gno::shell
