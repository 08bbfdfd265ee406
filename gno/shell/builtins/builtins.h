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
    kSpecial,  // Assignments before it stay, and its errors end a script.
    kExec,     // Special, and its redirections stay too.
  };

  std::string_view name;
  int (*run)(Shell& shell, Words words);
  Kind kind = kRegular;
  std::string_view arguments = {};
  std::string_view summary = {};
};

// In order of name.
std::span<const Builtin> Builtins();
// Also finds the builtins of sh that gnosh only refuses. Null for any other name.
const Builtin* FindBuiltin(std::string_view name);

int RunBg(Shell& shell, Words words);
int RunBreak(Shell& shell, Words words);
int RunCd(Shell& shell, Words words);
int RunContinue(Shell& shell, Words words);
int RunDisown(Shell& shell, Words words);
int RunDot(Shell& shell, Words words);
int RunEcho(Shell& shell, Words words);
int RunExec(Shell& shell, Words words);
int RunExit(Shell& shell, Words words);
int RunExport(Shell& shell, Words words);
int RunFg(Shell& shell, Words words);
int RunHelp(Shell& shell, Words words);
int RunJobs(Shell& shell, Words words);
int RunKill(Shell& shell, Words words);
int RunPgrps(Shell& shell, Words words);
int RunPwd(Shell& shell, Words words);
int RunSet(Shell& shell, Words words);
int RunStop(Shell& shell, Words words);
int RunSuspend(Shell& shell, Words words);
int RunTrap(Shell& shell, Words words);
int RunUnset(Shell& shell, Words words);
int RunWait(Shell& shell, Words words);

// Finds the directory that the shell starts in, and sets PWD.
void InitWorkingDirectory(Shell& shell);

}  // namespace gno::shell
