#include <unistd.h>

#include <exception>
#include <new>

#include "gno/shell/builtins/builtins.h"
#include "gno/shell/command_line.h"
#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/traps.h"
#include "gno/shell/format.h"
#include "gno/shell/prompt_loop.h"
#include "gno/shell/startup_files.h"
#include "gno/shell/syntax/sources.h"
#include "gno/shell/syntax/stack_guard.h"
#include "posix/environment.h"
#include "posix/executable.h"
#include "posix/process.h"

namespace gno::shell {
namespace {

using Action = CommandLine::Action;

void InitVariables(Shell& shell) {
  shell.variables.Set("PATH", "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin");
  shell.variables.Set("PS1", geteuid() == 0 ? "gnosh# " : "gnosh$ ");
  shell.variables.Set("PS2", "> ");
  shell.variables.Set("PS4", "+ ");
  shell.variables.Import(environ);
  shell.variables.Set("OPTIND", "1");
  shell.variables.Set("PPID", std::to_string(posix::Getppid().value()));
  InitWorkingDirectory(shell);
}

int RunFile(Shell& shell, const std::string& path) {
  const auto source = FileSource(path, shell.InputWaiter());
  if (source.ok()) return RunScript(shell, **source, path, {});
  shell.Complain("%s", source.status().message());
  return absl::IsNotFound(source.status()) ? kStatusNotFound : kStatusCannotRun;
}

int RunCommands(Shell& shell, const CommandLine& line) {
  RunStartupFiles(shell, line);
  if (shell.unwinding.active()) return shell.last_status;
  if (line.action == Action::kRunString) return RunCommandString(shell, line.commands);
  if (line.action == Action::kRunFile) return RunFile(shell, line.commands);
  if (line.interactive) return RunPromptLoop(shell);
  return RunScript(shell, *StandardInputSource(shell.InputWaiter()), "standard input", {});
}

int Main(const std::vector<std::string>& words) {
  const absl::StatusOr<CommandLine> line = ParseCommandLine(words);
  if (!line.ok()) {
    Tell(Visible(Formatted("gnosh: %s; try gnosh --help\n", line.status().message())));
    return kStatusError;
  }
  if (line->action == Action::kShowHelp || line->action == Action::kShowVersion) {
    const char* const text = line->action == Action::kShowHelp ? kUsage : "gnosh " GNO_VERSION "\n";
    return posix::WriteAll(posix::kStdout, text).ok() ? 0 : 1;
  }
  Shell shell(line->interactive ? Signals::Role::kInteractive : Signals::Role::kScript,
              line->model);
  shell.positional = {line->shell_name, Arguments(line->arguments)};
  if (line->interactive) shell.modes += 'i';
  if (line->action == Action::kRunStandardInput) shell.modes += 's';
  InitVariables(shell);
  shell.SetOptions(line->options);
  shell.last_status = RunCommands(shell, *line);
  ActOnSignals(shell);
  ExitShell(shell, shell.last_status);
}

}  // namespace
}  // namespace gno::shell

int main(int argc, char** argv) try {
  gno::posix::NoteInvocation(argv[0]);
  gno::shell::StackGuard::Measure();
  return gno::shell::Main({argv, argv + argc});
} catch (const std::exception& error) {
  // Commands catch their own lack of memory, so this is for the shell's start and end.
  const bool for_memory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr;
  gno::shell::Tell("gnosh: ");
  gno::shell::Tell(for_memory ? "out of memory" : error.what());
  gno::shell::Tell("\n");
  return gno::shell::kStatusError;
}
