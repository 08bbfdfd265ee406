// Runs syntax trees. Each function returns the exit status; when one is cut short, by `break`,
// `return`, `exit`, an error or ^C, Shell::unwinding says why.
#pragma once

#include "gno/shell/shell.h"
#include "gno/shell/syntax/ast.h"
#include "gno/shell/syntax/line_source.h"

namespace gno::shell {

// What surrounds a command.
struct Context {
  bool tested = false;  // Something looks at its status, so `set -e` leaves it alone.
  bool last = false;    // The process has nothing to do afterwards, so a program may replace it.

  Context Tested() const { return {.tested = true}; }
  Context NotLast() const { return {.tested = tested}; }
  // In a process of its own.
  Context Alone() const { return {.tested = tested, .last = true}; }
};

// Functions may call one another this deep, as in dash; and so may `eval`, `.` and traps.
inline constexpr int kMostCalls = 1000;

// scripts.cpp: each reads and runs commands to their end. `name` is for error messages.
int RunScript(Shell& shell, LineSource& source, const std::string& name, Context context);
// For -c.
int RunCommandString(Shell& shell, const std::string& commands);
// For `eval` and traps.
int RunText(Shell& shell, const std::string& text, const char* name, Context context);

// lists.cpp
int RunList(Shell& shell, const CommandList& list, Context context);
int RunAndOrList(Shell& shell, const AndOrList& list, Context context);
// For whoever catches std::bad_alloc.
int AbortForMemory(Shell& shell);

// pipelines.cpp
int RunPipeline(Shell& shell, const Pipeline& pipeline, Context context);
int StartInBackground(Shell& shell, const AndOrList& list, Context context);
LaunchPlan PlanPipeline(Shell& shell, const Pipeline& pipeline, Context context);
// Runs one stage as a foreground job.
int RunJob(Shell& shell, StageBody stage, std::string_view text);
int StatusOf(Shell& shell, const JobOutcome& outcome);

// compound_commands.cpp. `text` names the job, if the command makes one.
int RunCommand(Shell& shell, const Command& command, Context context, std::string_view text);
// For a compound command that has a process to itself. Its redirections last through the EXIT trap.
int RunAsWholeSubshell(Shell& shell, const Command& command, Context context);

// simple_commands.cpp
int RunSimpleCommand(Shell& shell, const Command& command, Context context, std::string_view text);
// The program that a command comes to, if that can be told without running or changing anything.
std::optional<Program> AsProgram(Shell& shell, const Command& command);

// functions.cpp
int DefineFunction(Shell& shell, const FunctionDefinition& definition);
// The caller has opened the call's frame of variables.
int CallFunction(Shell& shell, const Function& function, Arguments arguments, Context context,
                 std::string_view text);

}  // namespace gno::shell
