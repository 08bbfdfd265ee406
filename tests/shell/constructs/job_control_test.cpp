// Functions, `read`, `eval` and here-documents as parts of jobs.
#include "posix/process.h"
#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

using Constructs = PromptTest;

TEST_P(Constructs, InterruptEndsTheLineFromAnyDepth) {
  Run("x=outer; f() { local x=inner; sleep 100; echo no; }");
  for (const std::string command :
       {"f a", "eval 'f; echo no'", "command eval f", "y=$(f)", "f | f", "case a in a) f;; esac"}) {
    StartForeground(command + "; echo no", "sleep", command == "f | f" ? 2 : 1);
    EXPECT_THAT(Press(kCtrlC), Not(HasSubstr("no"))) << command;
    EXPECT_EQ(Run("echo $? $x $#"), "130 outer 0\n") << command;
  }
}

TEST_P(Constructs, InterruptEndsALoopOfBuiltins) {
  Enter("f() { echo go''ing; while :; do x=$(echo); done; }; eval f; echo no");
  Await("going\n");
  EXPECT_THAT(Press(kCtrlC), Not(HasSubstr("no")));
}

TEST_P(Constructs, AProgramThatHandlesInterruptKeepsTheTerminal) {
  home.Write("handler",
             "trap 'echo heard >&2' INT; echo up >&2\n"
             "until read line </dev/tty; do :; done; echo $line; echo \"<$line>\" >&2\n");
  for (const std::string command : {"(dash handler; :)", "gnosh -c 'dash handler; :'",
                                    "echo | while read x; do dash handler; done",
                                    "x=$(dash handler)", "x=$(dash handler; :)"}) {
    Enter(command + "; echo no");
    Await("up\n");
    AwaitSessionAsleep();
    terminal.Type(kCtrlC);
    Await("heard\n");
    AwaitSessionAsleep();
    terminal.Type("text\n");
    const std::string shown = AwaitPrompt();
    EXPECT_THAT(shown, HasSubstr("<text>\n")) << command;
    EXPECT_THAT(shown, Not(HasSubstr("no"))) << command;
  }
}

TEST_P(Constructs, InterruptEndsASubshellWhoseProgramHasStopped) {
  const posix::Pid program = StartForeground("x=$(sleep 100; :); echo no", "sleep").front();
  ASSERT_TRUE(posix::Kill(program, SIGSTOP).ok());
  ASSERT_TRUE(Eventually([&] { return IsStopped(program); }));
  EXPECT_THAT(Press(kCtrlC), Not(HasSubstr("no")));
}

TEST_P(Constructs, InterruptEndsABuiltinThatCannotWrite) {
  Run("mkfifo pipe; exec 3<>pipe");
  Enter("echo go''ing; printf %9999999s a >&3; echo no");
  Await("going\n");
  AwaitSessionAsleep();
  EXPECT_EQ(Press(kCtrlC), "^C\n");
  Enter("echo go''ing; cd missing 2>&3; echo no");
  Await("going\n");
  AwaitSessionAsleep();
  EXPECT_EQ(Press(kCtrlC), "^C\n");
}

TEST_P(Constructs, InterruptingATraceSparesItsCommand) {
  Run("PS4='$(sleep 100)'");
  StartForeground("set -x; echo ra''n", "sleep");
  EXPECT_THAT(Press(kCtrlC), Not(HasSubstr("\nran")));
}

TEST_P(Constructs, AStopIsAnnouncedWhereverErrorsGo) {
  Run("f() { sleep 100; }");
  StartForeground("f 2>/dev/null", "sleep");
  EXPECT_THAT(Press(kCtrlZ), HasSubstr("Stopped"));
}

TEST_P(Constructs, AScriptThatTrapsContinueLeavesTheTerminalAlone) {
  for (const std::string next : {"read x", "sleep 100"}) {
    home.Write("script", "trap : CONT; kill -STOP $$; " + next + "\n");
    EXPECT_THAT(Run(NestedShell() + " -m script"), HasSubstr("Stopped"));
    EXPECT_THAT(Run("bg; wait %%; jobs"), HasSubstr("Stopped (SIGTTIN)")) << next;
    EXPECT_TRUE(ShellHasTerminal());
    Run("kill -KILL %%; wait");
  }
}

TEST_P(Constructs, ReadInAnAbandonedScriptLeavesTheTerminalAlone) {
  home.Write("script", ": >up; : <go; read x </dev/tty; echo status $? >result\n");
  Run("mkfifo up go result");
  Run("dash -c '" + NestedShell() + " -m script & : <up'");
  EXPECT_THAT(Run(": >go; read status <result; echo \"<$status>\""), HasSubstr("<status 2>\n"));
}

TEST_P(Constructs, AKeyDuringASubstitutionSparesTheNextProgram) {
  StartForeground("/bin/echo \"<$(head -n 1)>\"", "head");
  terminal.Type(kCtrlZ);
  Await("^Z");
  terminal.Type("text\n");
  EXPECT_THAT(AwaitPrompt(), testing::EndsWith("<text>\n"));
}

TEST_P(Constructs, ReadTakesTheTerminalBack) {
  home.Write("thief", R"($SIG{TTOU} = "IGNORE"; <>; tcsetpgrp(2, $$); warn "took\n"; sleep)");
  Run("mkfifo pipe");
  Enter("perl -MPOSIX thief pipe & : >pipe; read x; echo \"<$x>\"");
  Await("took\n");
  terminal.Type("text\n");
  EXPECT_THAT(AwaitPrompt(), HasSubstr("<text>\n"));
}

TEST_P(Constructs, ThePidOfALastStageNamesItsJobsGroup) {
  StartBackground("sleep 100 | sleep 100");
  EXPECT_THAT(Run("kill -- -$!; wait %1; echo status $?"), HasSubstr("status 143\n"));
}

TEST_P(Constructs, StopLeavesTheLoopsAroundAFunction) {
  Run("f() { eval 'sleep 100'; echo no; }");
  StartForeground("for i in 1 2; do f; done; echo after", "sleep");
  const std::string shown = Press(kCtrlZ);
  EXPECT_THAT(shown, HasSubstr("Stopped           sleep 100\nafter\n"));
  StartForeground("fg", "sleep");
  Press(kCtrlC);
  EXPECT_EQ(Run("jobs"), "");
}

TEST_P(Constructs, StopWithoutALoopLetsTheFunctionGoOn) {
  StartForeground("f() { sleep 100; echo status $?; }; f", "sleep");
  EXPECT_THAT(Press(kCtrlZ), HasSubstr("status " + std::to_string(128 + SIGTSTP)));
}

TEST_P(Constructs, ReadInTheShellIgnoresStopAndHeedsInterrupt) {
  Enter("read -p 'na''me? ' x; /bin/echo \"<$x>\"");
  Await("name? ");
  terminal.Type(kCtrlZ);
  Await("^Z");
  terminal.Type("text\n");
  EXPECT_THAT(AwaitPrompt(), HasSubstr("<text>\n"));
  Enter("read -p 'na''me? ' x; echo no");
  Await("name? ");
  EXPECT_THAT(Press(kCtrlC), Not(HasSubstr("no")));
  EXPECT_EQ(Run("echo $?"), "130\n");
}

TEST_P(Constructs, ReadInTheBackgroundStopsUntilBroughtForward) {
  for (const std::string command : {"f", "{ trap : USR1; f; }"}) {
    Run("f() { read x; echo \"<$x>\"; }");
    StartBackground(command);
    AwaitNotice("Stopped (SIGTTIN)");
    Enter("fg");
    Await(command + "\n");
    terminal.Type("text\n");
    EXPECT_THAT(AwaitPrompt(), HasSubstr("<text>\n"));
  }
}

TEST_P(Constructs, APipeIntoAReadLoopStopsAndResumesWhole) {
  Run("f() { while read l; do echo \"<$l>\"; done; }");
  for (const std::string reader : {"f", "while read l; do echo \"<$l>\"; done"}) {
    StartForeground("cat | " + reader, "cat");
    terminal.Type("a\n");
    Await("<a>\n");
    EXPECT_THAT(Press(kCtrlZ), HasSubstr("Stopped           cat | " + reader));
    StartForeground("fg", "cat");
    terminal.Type("b\n");
    Await("<b>\n");
    Press(kCtrlC);
    EXPECT_EQ(Run("echo $?; jobs"), "130\n");
  }
}

TEST_P(Constructs, AFunctionIsABackgroundJob) {
  Run("f() { sleep 100; echo no; }");
  StartBackground("f");
  StartForeground("fg", "sleep");
  EXPECT_THAT(Press(kCtrlZ), HasSubstr("Stopped           f\n"));
  EXPECT_THAT(Run("bg; kill %1; wait %1; echo status $?"), HasSubstr("status 143\n"));
}

TEST_P(Constructs, ALargeHereDocumentWaitsForAStoppedJob) {
  Run("true");  // Opens the history file.
  const std::vector<int> descriptors = OpenDescriptors(shell());
  for (const std::string ending : {"", " | cat"}) {
    terminal.Type("dash -c 'kill -TSTP 0; wc -l' <<E" + ending + "\n$(seq 200000)\nE\n");
    Await("Stopped");
    AwaitPrompt();
    EXPECT_EQ(OpenDescriptors(shell()), descriptors);
    EXPECT_THAT(Run("fg"), HasSubstr("\n200000\n"));
  }
}

RUN_UNDER_BOTH_MODELS(Constructs);

}  // namespace
}  // namespace gno::test
