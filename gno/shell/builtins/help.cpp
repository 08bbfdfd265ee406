#include "gno/shell/builtins/invocation.h"

#include "gno/shell/format.h"

namespace gno::shell {
namespace {

std::string Describe(const Builtin& builtin) {
  return Formatted("  %-36s %s\n", Formatted("%s %s", builtin.name, builtin.arguments),
                   builtin.summary);
}

}  // namespace

int RunHelp(Shell& shell, Words words) {
  std::string text;
  for (const std::string& name : words.subspan(1)) {
    const Builtin* const builtin = FindBuiltin(name);
    if (builtin == nullptr || builtin->summary.empty()) {
      shell.Complain("help: %s: not a builtin of gnosh", name);
      return 1;
    }
    text += Describe(*builtin);
  }
  if (text.empty()) {
    for (const Builtin& builtin : Builtins()) text += Describe(builtin);
    text +=
        "A JOB is %N, %% or %+ (the current job), %- (the previous), %NAME or %?TEXT.\n"
        "Alone, a JOB means `fg JOB`, and with & after it `bg JOB`.\n"
        "`set -o trace` shows each job-control call. See also gnosh(1).\n";
  }
  return Print(shell, words, text);
}

}  // namespace gno::shell
