// Runs syntax trees. Each function returns the exit status; when one is cut short, by `break`,
// `exit`, an error or ^C, Shell::unwinding says why.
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
};

// lists.cpp
int RunList(Shell& shell, const CommandList& list, Context context);
int RunAndOrList(Shell& shell, const AndOrList& list, Context context);
// Reads and runs commands to the end of the source. `name` is for error messages.
int RunSource(Shell& shell, LineSource& source, const std::string& name);

// pipelines.cpp
int RunPipeline(Shell& shell, const Pipeline& pipeline, Context context);
int StartInBackground(Shell& shell, const AndOrList& list, Context context);
// Runs the stages as one foreground job.
int RunJob(Shell& shell, std::vector<StageBody> stages, std::string_view text);
int StatusOf(Shell& shell, const JobOutcome& outcome);

// compound_commands.cpp. `text` names the job, if the command makes one.
int RunCommand(Shell& shell, const Command& command, Context context, std::string_view text);

// simple_commands.cpp
int RunSimpleCommand(Shell& shell, const Command& command, Context context, std::string_view text);
// The program that a command comes to, if that can be told without running anything.
std::optional<Program> AsProgram(Shell& shell, const Command& command);
// With the shell's present environment.
Program MakeProgram(Shell& shell, std::span<const std::string> arguments);

}  // namespace gno::shell
