#include <sys/stat.h>

#include "absl/strings/str_split.h"
#include "gno/shell/builtins/invocation.h"
#include "gno/shell/execution/interpreter.h"
#include "gno/shell/syntax/sources.h"

namespace gno::shell {
namespace {

std::optional<std::string> Locate(const Shell& shell, const std::string& name) {
  if (name.find('/') != std::string::npos) return name;
  const std::string search_path(shell.variables.Get("PATH").value_or(""));
  for (const absl::string_view directory : absl::StrSplit(search_path, ':')) {
    std::string path = absl::StrFormat("%s/%s", directory.empty() ? "." : directory, name);
    struct stat status {};
    if (stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode)) return path;
  }
  return std::nullopt;
}

}  // namespace

int RunDot(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "");
  if (!call) return kStatusError;
  if (call->operands.empty()) return UsageError(shell, words, "no file");
  const std::string& name = call->operands.front();
  const std::optional<std::string> path = Locate(shell, name);
  if (!path) return shell.Abort(".: %s: not found in PATH; for a file here, say ./%s", name, name);
  const auto source = FileSource(*path, shell.InputWaiter());
  if (!source.ok()) return shell.Abort(".: %s", source.status().message());
  return RunSource(shell, **source, *path);
}

}  // namespace gno::shell
