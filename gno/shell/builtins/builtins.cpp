#include "gno/shell/builtins/builtins.h"

#include <algorithm>

namespace gno::shell {
namespace {

int Succeed(Shell& /*shell*/, Words /*words*/) { return 0; }
int Fail(Shell& /*shell*/, Words /*words*/) { return 1; }

int Refuse(Shell& shell, Words words) {
  return shell.Abort("%s: this builtin of sh is not supported; `help` lists gnosh's", words[0]);
}

constexpr Builtin::Kind kRegular = Builtin::kRegular;
constexpr Builtin::Kind kSpecial = Builtin::kSpecial;

constexpr Builtin kBuiltins[] = {
    {".", RunDot, kSpecial, "FILE", "run a file's commands in this shell"},
    {":", Succeed, kSpecial, "", "do nothing"},
    {"bg", RunBg, kRegular, "[JOB...]", "continue jobs in the background"},
    {"break", RunBreak, kSpecial, "[N]", "leave N loops"},
    {"cd", RunCd, kRegular, "[-L|-P] [DIR|-]", "change directory"},
    {"continue", RunContinue, kSpecial, "[N]", "start the next round of the Nth loop"},
    {"disown", RunDisown, kRegular, "[-a] [JOB...]", "forget jobs, so that no hangup is sent on"},
    {"echo", RunEcho, kRegular, "[-n] [WORD...]", "print words; \\n, \\t and the like work"},
    {"exec", RunExec, Builtin::kExec, "[COMMAND...]", "replace the shell, or redirect it for good"},
    {"exit", RunExit, kSpecial, "[STATUS]", "leave the shell"},
    {"export", RunExport, kSpecial, "[-p] [NAME[=VALUE]...]", "pass variables to programs"},
    {"false", Fail, kRegular, "", "fail"},
    {"fg", RunFg, kRegular, "[JOB]", "continue a job in the foreground"},
    {"help", RunHelp, kRegular, "[BUILTIN...]", "describe the builtins"},
    {"jobs", RunJobs, kRegular, "[-l|-p] [JOB...]", "list jobs; with pids, or pids alone"},
    {"kill", RunKill, kRegular, "[-SIGNAL] JOB|PID...", "send a signal; -l lists them"},
    {"pgrps", RunPgrps, kRegular, "", "show the groups and their reference counts"},
    {"pwd", RunPwd, kRegular, "[-L|-P]", "print the working directory"},
    {"set", RunSet, kSpecial, "[-abefmnux] [-o NAME] [ARG...]", "set options (+ unsets) or $1..."},
    {"stop", RunStop, kRegular, "[JOB|PID...]", "stop background jobs"},
    {"suspend", RunSuspend, kRegular, "", "stop this shell"},
    {"trap", RunTrap, kSpecial, "[ACTION SIGNAL...]", "run ACTION on a signal or on EXIT"},
    {"true", Succeed, kRegular, "", "succeed"},
    {"unset", RunUnset, kSpecial, "NAME...", "remove variables"},
    {"wait", RunWait, kRegular, "[JOB|PID...]", "wait for jobs"},
};

// No program can stand in for these, and a script that ran on without them would go wrong.
constexpr std::string_view kUnsupported[] = {
    "alias",    "command", "eval",  "fc",    "getopts", "hash",   "local", "read",
    "readonly", "return",  "shift", "times", "type",    "ulimit", "umask", "unalias",
};
constexpr Builtin kRefusal = {"", Refuse, kSpecial};

}  // namespace

std::span<const Builtin> Builtins() { return kBuiltins; }

const Builtin* FindBuiltin(std::string_view name) {
  const auto* const found = std::ranges::find(kBuiltins, name, &Builtin::name);
  if (found != std::end(kBuiltins)) return found;
  return std::ranges::count(kUnsupported, name) > 0 ? &kRefusal : nullptr;
}

}  // namespace gno::shell
