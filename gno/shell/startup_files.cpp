#include "gno/shell/startup_files.h"

#include <unistd.h>

#include "gno/shell/execution/expansion_host.h"
#include "gno/shell/execution/interpreter.h"
#include "gno/shell/syntax/sources.h"

namespace gno::shell {
namespace {

void RunIfPresent(Shell& shell, const std::string& path) {
  if (path.empty() || shell.unwinding.active()) return;
  const auto source = FileSource(path, shell.InputWaiter());
  if (source.ok()) {
    shell.last_status = RunScript(shell, **source, path, {});
  } else if (!absl::IsNotFound(source.status())) {
    shell.Complain("%s", source.status().message());
  }
  if (shell.unwinding.reason != Unwinding::Reason::kExit) shell.Recover();
}

std::string InHome(const Shell& shell, const char* name) {
  const std::string home(shell.variables.Get("HOME").value_or(""));
  return home.empty() ? "" : home + "/" + name;
}

}  // namespace

void RunStartupFiles(Shell& shell, const CommandLine& line) {
  if (line.login) RunIfPresent(shell, "/etc/profile");
  // A set-id shell must not run what its caller chooses.
  if (!(line.login || line.interactive) || getuid() != geteuid() || getgid() != getegid()) return;
  if (line.login) RunIfPresent(shell, InHome(shell, ".profile"));
  if (!line.interactive || !line.read_rc_file) return;
  RunIfPresent(shell, ExpandPrompt(shell, std::string(shell.variables.Get("ENV").value_or(""))));
  RunIfPresent(shell, InHome(shell, ".gnoshrc"));
}

}  // namespace gno::shell
