// Arguments, start-up files, prompts and limits.
#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

using Invocation = ShellTest;

std::string Repeated(const std::string& text, int count) {
  std::string repeated;
  while (count-- > 0) repeated += text;
  return repeated;
}

TEST_P(Invocation, HelpVersionAndMistakes) {
  EXPECT_THAT(RunProgram(Shell({"--help"})).out, HasSubstr("--model=posix"));
  EXPECT_THAT(RunProgram(Shell({"--version"})).out, MatchesRegex("gnosh [0-9.]+\n"));
  EXPECT_THAT(RunProgram(Shell({"-c", "help fg"})).out, HasSubstr("foreground"));
  for (const std::string mistake : {"--model=vms", "--wrong", "-Z", "-c"}) {
    const Outcome outcome = RunProgram(Shell({mistake}));
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, testing::StartsWith("gnosh: " + mistake));
  }
  EXPECT_EQ(RunProgram(Shell({"missing"})).status, 127);
}

TEST_P(Invocation, ReadsTheStartupFileAndSurvivesItsMistakes) {
  home.Write(".gnoshrc", "\xef\xbb\xbfgreeting=hello\r\nselect x in\r\n");
  terminal.Start(Shell());
  EXPECT_THAT(AwaitPrompt(), HasSubstr(".gnoshrc: line 2, column 1: "));
  EXPECT_EQ(Run("echo $greeting"), "hello\n");
  EXPECT_EQ(Run(NestedShell() + " --norc"), "");
  EXPECT_EQ(Run("echo $greeting"), "\n");
}

TEST_P(Invocation, ExpandsPromptsAndContinuesLines) {
  Start();
  EXPECT_EQ(Run("PS1='[$?] ready> '; false"), "[1] ");
  Enter("for word in a b; do");
  Await("> ");
  EXPECT_EQ(Run("echo $word; done"), "a\nb\n[0] ");
  Enter("echo 'abandoned");
  Await("> ");
  Press(kCtrlC);
  EXPECT_THAT(Run("echo $[old]"), HasSubstr("column 6"));
  EXPECT_EQ(Run("echo fine"), "fine\n[0] ");
}

TEST_P(Invocation, WritesNoEscapeSequenceOnADumbTerminal) {
  Program program = Shell({"--trace"});
  program.environment.insert(program.environment.end(), {"TERM=dumb", "NO_COLOR=1"});
  Start(program);
  StartForeground("sleep 100", "sleep");
  Press(kCtrlZ);
  EXPECT_THAT(Run("pgrps; help"), HasSubstr("%1 sleep 100"));
  EXPECT_THAT(terminal.Output(), Not(HasSubstr("\033")));
}

TEST_P(Invocation, KeepsHistoryAndCompletesJobSpecs) {
  Start();
  Run(NestedShell());
  Run("echo first");
  Run("exec true");
  Run(NestedShell());  // The outer shell adds no repeat of its last entry.
  terminal.Type("\033[A\033[A\n");
  Await("\nfirst\n");
  AwaitPrompt();
  StartBackground("sleep 100");
  terminal.Type("disow\t%sl\t; echo status $?\n");
  Await("\nstatus 0\n");
  AwaitPrompt();
  EXPECT_EQ(Run("jobs"), "");
}

TEST_P(Invocation, RunsAScriptWithNoInterpreterLineItself) {
  home.WriteExecutable("script", "echo $1\recho two\r");
  EXPECT_EQ(RunProgram(Shell({"-c", "./script one"})).out, "one\ntwo\n");
}

TEST_P(Invocation, RefusesTheBuiltinsThatItLacks) {
  const Outcome outcome = RunProgram(Shell({"-c", "while true; do fc; done"}));
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("line 1: fc: this builtin of sh is not supported"));
}

TEST_P(Invocation, EndlessRecursionEndsInAnError) {
  home.Write("flat", ". ./flat\n");
  home.Write("deep", Repeated("{ ", 250) + ". ./deep" + Repeated("; }", 250));
  for (const std::string script : {"flat", "deep"}) {
    const Outcome outcome = RunProgram(Shell({script}));
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("the limit is"));
  }
}

RUN_UNDER_BOTH_MODELS(Invocation);

}  // namespace
}  // namespace gno::test
