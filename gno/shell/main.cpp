#include <unistd.h>

#include "gno/shell/builtins/builtins.h"
#include "gno/shell/command_line.h"
#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/traps.h"
#include "gno/shell/prompt_loop.h"
#include "gno/shell/syntax/sources.h"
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
  shell.variables.Set("PPID", std::to_string(posix::Getppid().value()));
  InitWorkingDirectory(shell);
}

// A mistake in the file ends the file, and not the shell.
void RunStartupFile(Shell& shell) {
  const std::string home(shell.variables.Get("HOME").value_or(""));
  if (home.empty()) return;
  const std::string path = home + "/.gnoshrc";
  const auto source = FileSource(path, shell.InputWaiter());
  if (source.ok()) {
    shell.last_status = RunSource(shell, **source, path);
  } else if (!absl::IsNotFound(source.status())) {
    shell.Complain("%s", source.status().message());
  }
  if (shell.unwinding.reason != Unwinding::Reason::kExit) shell.unwinding = {};
}

int RunFile(Shell& shell, const std::string& path) {
  const auto source = FileSource(path, shell.InputWaiter());
  if (source.ok()) return RunSource(shell, **source, path);
  shell.Complain("%s", source.status().message());
  return absl::IsNotFound(source.status()) ? kStatusNotFound : kStatusCannotRun;
}

int RunCommands(Shell& shell, const CommandLine& line) {
  if (line.interactive && line.read_rc_file) RunStartupFile(shell);
  if (shell.unwinding.active()) return shell.last_status;
  if (line.action == Action::kRunString)
    return RunSource(shell, *StringSource(line.commands), "-c");
  if (line.action == Action::kRunFile) return RunFile(shell, line.commands);
  if (line.interactive) return RunPromptLoop(shell);
  return RunSource(shell, *StandardInputSource(shell.InputWaiter()), "standard input");
}

int Main(const std::vector<std::string>& words) {
  const absl::StatusOr<CommandLine> line = ParseCommandLine(words);
  if (!line.ok()) {
    Tell(absl::StrFormat("gnosh: %s; try gnosh --help\n", line.status().message()));
    return kStatusError;
  }
  if (line->action == Action::kShowHelp || line->action == Action::kShowVersion) {
    const char* const text = line->action == Action::kShowHelp ? kUsage : "gnosh " GNO_VERSION "\n";
    return posix::WriteAll(posix::kStdout, text).ok() ? 0 : 1;
  }
  Shell shell(line->interactive ? Signals::Role::kInteractive : Signals::Role::kScript,
              line->model);
  shell.positional = {line->shell_name, line->arguments};
  InitVariables(shell);
  shell.SetOptions(line->options);
  shell.last_status = RunCommands(shell, *line);
  ActOnSignals(shell);
  ExitShell(shell, shell.last_status);
}

}  // namespace
}  // namespace gno::shell

int main(int argc, char** argv) {
  gno::posix::NoteInvocation(argv[0]);
  return gno::shell::Main({argv, argv + argc});
}
