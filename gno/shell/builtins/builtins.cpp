#include "gno/shell/builtins/builtins.h"

#include <algorithm>
#include <array>

namespace gno::shell {
namespace {

int Succeed(Shell& /*shell*/, Words /*words*/) { return 0; }
int Fail(Shell& /*shell*/, Words /*words*/) { return 1; }

int Refuse(Shell& shell, Words words) {
  return shell.Abort("%s: this builtin of sh is not supported; see `history`", words[0]);
}

constexpr Builtin::Kind kRegular = Builtin::kRegular;
constexpr Builtin::Kind kOnlyPrints = Builtin::kOnlyPrints;
constexpr Builtin::Kind kSpecial = Builtin::kSpecial;

constexpr Builtin kBuiltins[] = {
    {".", RunDot, kSpecial, "FILE", "run a file's commands in this shell"},
    {":", Succeed, kSpecial, "", "do nothing"},
    {"[", RunTest, kRegular, "EXPRESSION ]", "the same as test"},
    {"alias", RunAlias, kRegular, "[NAME[=TEXT]...]", "define or show aliases"},
    {"bg", RunBg, kRegular, "[JOB...]", "continue jobs in the background"},
    {"break", RunBreak, kSpecial, "[N]", "leave N loops"},
    {"cd", RunCd, kRegular, "[-L|-P [-e]] [DIR|-]", "change directory"},
    {"command", RunCommandBuiltin, kRegular, "[-p] [-v|-V] NAME [ARG...]",
     "run NAME, never a function; or find it"},
    {"continue", RunContinue, kSpecial, "[N]", "start the next round of the Nth loop"},
    {"disown", RunDisown, kRegular, "[-a] [JOB...]", "forget jobs, so that no hangup is sent on"},
    {"echo", RunEcho, kOnlyPrints, "[-n] [WORD...]", "print words; \\n, \\t and the like work"},
    {"eval", RunEval, kSpecial, "[WORD...]", "run the words as commands"},
    {"exec", RunExec, Builtin::kExec, "[COMMAND...]", "replace the shell, or redirect it for good"},
    {"exit", RunExit, kSpecial, "[STATUS]", "leave the shell"},
    {"export", RunExport, kSpecial, "[-p] [NAME[=VALUE]...]", "pass variables to programs"},
    {"false", Fail, kOnlyPrints, "", "fail"},
    {"fg", RunFg, kRegular, "[JOB]", "continue a job in the foreground"},
    {"getopts", RunGetopts, kRegular, "LETTERS NAME [ARG...]", "take the next option into NAME"},
    {"hash", RunHash, kRegular, "[-r] [NAME...]", "show, forget or find where programs are"},
    {"help", RunHelp, kRegular, "[BUILTIN...]", "describe the builtins"},
    {"history", RunHistory, kRegular, "[N]", "list the commands entered, or the last N"},
    {"jobs", RunJobs, kRegular, "[-l|-p] [JOB...]", "list jobs; with pids, or pids alone"},
    {"kill", RunKill, kRegular, "[-SIGNAL] JOB|PID...", "send a signal; -l lists them"},
    {"local", RunLocal, kSpecial, "[NAME[=VALUE]|-]...", "keep changes within this function"},
    {"pgrps", RunPgrps, kRegular, "", "show the groups and their reference counts"},
    {"printf", RunPrintf, kOnlyPrints, "FORMAT [ARG...]", "print by a format"},
    {"pwd", RunPwd, kOnlyPrints, "[-L|-P]", "print the working directory"},
    {"read", RunRead, kRegular, "[-r] [-d END] [-p TEXT] NAME...", "split a line into variables"},
    {"readonly", RunReadonly, kSpecial, "[-p] [NAME[=VALUE]...]", "forbid changes to variables"},
    {"return", RunReturn, kSpecial, "[STATUS]", "leave a function, or a file run by ."},
    {"set", RunSet, kSpecial, "[-OPTIONS] [-o NAME] [ARG...]", "set options (+ unsets) or $1..."},
    {"shift", RunShift, kSpecial, "[N]", "drop the first N of $1..."},
    {"source", RunSource, kRegular, "FILE [ARG...]", "as ., but FILE may be in this directory"},
    {"stop", RunStop, kRegular, "[JOB|PID...]", "stop background jobs"},
    {"suspend", RunSuspend, kRegular, "", "stop this shell"},
    {"test", RunTest, kRegular, "EXPRESSION", "compare strings or numbers, or test files"},
    {"times", RunTimes, kSpecial, "", "show the processor time used"},
    {"trap", RunTrap, kSpecial, "[-p] [ACTION] [SIGNAL...]", "run ACTION on a signal or on EXIT"},
    {"true", Succeed, kOnlyPrints, "", "succeed"},
    {"type", RunType, kRegular, "NAME...", "say what each name would run"},
    {"ulimit", RunUlimit, kRegular, "[-H|-S] [-a|-LETTER [LIMIT]]", "show or set resource limits"},
    {"umask", RunUmask, kRegular, "[-S] [MASK]", "show or set the mask for new files"},
    {"unalias", RunUnalias, kRegular, "-a|NAME...", "remove aliases"},
    {"unset", RunUnset, kSpecial, "[-v|-f] NAME...", "remove variables, or functions"},
    {"wait", RunWait, kRegular, "[JOB|PID...]", "wait for jobs"},
};
static_assert(std::ranges::is_sorted(kBuiltins, {}, &Builtin::name));

constexpr Builtin kFc = {"fc", Refuse};

// For each first byte, the index of the first builtin whose name starts with that or a later one.
constexpr auto kFirstWith = [] {
  std::array<unsigned char, 257> first{};
  for (const Builtin& builtin : kBuiltins) {
    for (std::size_t byte = static_cast<unsigned char>(builtin.name[0]); byte < 256; ++byte)
      ++first[byte + 1];
  }
  return first;
}();

}  // namespace

const Builtin kBareJobSpec = {"fg", RunJobSpec};

std::span<const Builtin> Builtins() { return kBuiltins; }

const Builtin* FindBuiltin(std::string_view name) {
  if (name.empty()) return nullptr;
  const std::size_t byte = static_cast<unsigned char>(name[0]);
  for (std::size_t index = kFirstWith[byte]; index < kFirstWith[byte + 1]; ++index) {
    if (kBuiltins[index].name == name) return &kBuiltins[index];
  }
  return name == kFc.name ? &kFc : nullptr;
}

}  // namespace gno::shell
