// `command -v`, `type` and `hash`: what a name would run. For `command` to run something, see
// FindTarget.
#include <unistd.h>

#include "gno/shell/builtins/invocation.h"
#include "gno/shell/execution/command_search.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

enum class Search { kPath, kStandardPath };

struct Description {
  std::string brief;     // For `command -v`.
  std::string in_words;  // What follows "NAME is".
};

// Empty if there is no such program.
std::string FindProgram(Shell& shell, const std::string& name, Search search) {
  if (name.find('/') != std::string::npos) return IsUsableFile(name, X_OK) ? name : "";
  if (search == Search::kStandardPath) return SearchPath(StandardPath(), name, X_OK);
  std::string path = shell.paths.Find(name, shell.variables);
  if (path.empty() || IsUsableFile(path, X_OK)) return path;
  shell.paths.Forget(name);
  return shell.paths.Find(name, shell.variables);
}

std::optional<Description> Describe(Shell& shell, const std::string& name, Search search) {
  if (!AsReservedWord(name).empty()) return Description{name, "a shell keyword"};
  if (const auto alias = shell.aliases.find(name); alias != shell.aliases.end()) {
    return Description{"alias " + name + "=" + SingleQuoted(alias->second),
                       "an alias for " + alias->second};
  }
  const Target target = FindTarget(shell, {&name, 1});
  if (target.function != nullptr) return Description{name, "a shell function"};
  if (target.builtin != nullptr && !target.builtin->summary.empty()) {
    return Description{name, target.special() ? "a special shell builtin" : "a shell builtin"};
  }
  std::string path = FindProgram(shell, name, search);
  if (path.empty()) return std::nullopt;
  if (!path.starts_with('/')) {
    const std::string& here = shell.working_directory;
    path = here + (here.ends_with('/') ? "" : "/") + path.substr(path.starts_with("./") ? 2 : 0);
  }
  return Description{path, path};
}

int DescribeInWords(Shell& shell, Words words, Words names, Search search) {
  int status = 0;
  for (const std::string& name : names) {
    if (const std::optional<Description> found = Describe(shell, name, search)) {
      status |= Print(shell, words, name + " is " + found->in_words + "\n");
    } else {
      shell.Complain("%s: %s: not found", words[0], name);
      status = kStatusNotFound;
    }
  }
  return status;
}

}  // namespace

int RunCommandBuiltin(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "pvV");
  if (!call) return kStatusError;
  if (call->operands.empty()) return 0;
  const Search search = call->Has('p') ? Search::kStandardPath : Search::kPath;
  if (call->Has('V')) return DescribeInWords(shell, words, call->operands, search);
  const std::optional<Description> found = Describe(shell, call->operands.front(), search);
  return found ? Print(shell, words, found->brief + "\n") : kStatusNotFound;
}

int RunType(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "");
  return call ? DescribeInWords(shell, words, call->operands, Search::kPath) : kStatusError;
}

int RunHash(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "r");
  if (!call) return kStatusError;
  if (call->Has('r')) shell.paths.ForgetAll();
  if (call->operands.empty()) {
    std::string listing;
    for (const std::string& path : shell.paths.List(shell.variables)) listing += path + "\n";
    return Print(shell, words, listing);
  }
  int status = 0;
  for (const std::string& name : call->operands) {
    shell.paths.Forget(name);
    if (FindTarget(shell, {&name, 1}).kind != Target::Kind::kProgram) continue;
    if (!FindProgram(shell, name, Search::kPath).empty()) continue;
    shell.Complain("hash: %s: not found", name);
    status = 1;
  }
  return status;
}

}  // namespace gno::shell
