// The commands that the shell runs itself.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "gno/shell/shell.h"

namespace gno::shell {

// The builtin's name, and then its arguments.
using Words = std::span<const std::string>;

struct Builtin {
  enum Kind {
    kRegular,
    kOnlyPrints,  // Regular, and it changes nothing, so $(...) can run it without a subshell.
    kSpecial,     // Assignments before it stay, and its errors end a script.
    kExec,        // Special, and its redirections stay too.
  };

  std::string_view name;
  int (*run)(Shell& shell, Words words);
  Kind kind = kRegular;
  std::string_view arguments = {};
  std::string_view summary = {};

  bool special() const { return kind == kSpecial || kind == kExec; }
};

// In order of name.
std::span<const Builtin> Builtins();
// Also finds `fc`, which gnosh only refuses. Null for any other name.
const Builtin* FindBuiltin(std::string_view name);
// For a job spec in the place of a command's name.
extern const Builtin kBareJobSpec;

int RunAlias(Shell& shell, Words words);
int RunBg(Shell& shell, Words words);
int RunBreak(Shell& shell, Words words);
int RunCd(Shell& shell, Words words);
int RunCommandBuiltin(Shell& shell, Words words);
int RunContinue(Shell& shell, Words words);
int RunDisown(Shell& shell, Words words);
int RunDot(Shell& shell, Words words);
int RunEcho(Shell& shell, Words words);
int RunEval(Shell& shell, Words words);
int RunExec(Shell& shell, Words words);
int RunExit(Shell& shell, Words words);
int RunExport(Shell& shell, Words words);
int RunFg(Shell& shell, Words words);
int RunGetopts(Shell& shell, Words words);
int RunHash(Shell& shell, Words words);
int RunHelp(Shell& shell, Words words);
int RunHistory(Shell& shell, Words words);
int RunJobSpec(Shell& shell, Words words);
int RunJobs(Shell& shell, Words words);
int RunKill(Shell& shell, Words words);
int RunLocal(Shell& shell, Words words);
int RunPgrps(Shell& shell, Words words);
int RunPrintf(Shell& shell, Words words);
int RunPwd(Shell& shell, Words words);
int RunRead(Shell& shell, Words words);
int RunReadonly(Shell& shell, Words words);
int RunReturn(Shell& shell, Words words);
int RunSet(Shell& shell, Words words);
int RunShift(Shell& shell, Words words);
int RunSource(Shell& shell, Words words);
int RunStop(Shell& shell, Words words);
int RunSuspend(Shell& shell, Words words);
int RunTest(Shell& shell, Words words);
int RunTimes(Shell& shell, Words words);
int RunTrap(Shell& shell, Words words);
int RunType(Shell& shell, Words words);
int RunUlimit(Shell& shell, Words words);
int RunUmask(Shell& shell, Words words);
int RunUnalias(Shell& shell, Words words);
int RunUnset(Shell& shell, Words words);
int RunWait(Shell& shell, Words words);

// Finds the directory that the shell starts in, and sets PWD.
void InitWorkingDirectory(Shell& shell);

}  // namespace gno::shell
