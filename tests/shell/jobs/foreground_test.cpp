// Keys, stopping and resuming.
#include "posix/process.h"
#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

using Foreground = PromptTest;

TEST_P(Foreground, PipelineSharesOneGroupThatHoldsTheTerminal) {
  StartForeground("sleep 100 | sleep 100 | sleep 100", "sleep", 3);
  EXPECT_FALSE(ShellHasTerminal());
  Press(kCtrlC);
  EXPECT_TRUE(ShellHasTerminal());
  EXPECT_EQ(Number("$?"), 128 + SIGINT);
  EXPECT_EQ(ProcessCount(), 1);
}

TEST_P(Foreground, StopsGoesToTheBackgroundAndReturns) {
  const posix::Pid sleeper = StartForeground("sleep 100 | cat", "sleep").front();
  EXPECT_EQ(Press(kCtrlZ), "^Z\n[1] + Stopped           sleep 100 | cat\n");
  EXPECT_EQ(Number("$?"), 128 + SIGTSTP);
  EXPECT_TRUE(IsStopped(sleeper));
  EXPECT_EQ(Run("jobs"), "[1] + Stopped           sleep 100 | cat\n");

  EXPECT_EQ(Run("bg"), "[1] sleep 100 | cat\n");
  EXPECT_FALSE(IsStopped(sleeper));
  EXPECT_TRUE(ShellHasTerminal());
  EXPECT_EQ(Run("jobs"), "[1] + Running           sleep 100 | cat\n");

  StartForeground("fg", "sleep");
  EXPECT_EQ(Press(kCtrlC), "sleep 100 | cat\n^C\n");
  EXPECT_EQ(Run("jobs"), "");
}

TEST_P(Foreground, QuitKeyEndsTheJobAndNotTheShell) {
  StartForeground("sleep 100", "sleep");
  EXPECT_THAT(Press(kCtrlBackslash), HasSubstr("Quit"));
  EXPECT_EQ(Number("$?"), 128 + SIGQUIT);
}

TEST_P(Foreground, KeysAtThePromptHarmNeitherTheShellNorTheNextJob) {
  terminal.Type("half a line");
  Await("half a line");
  Press(kCtrlC);
  EXPECT_EQ(Number("$?"), 128 + SIGINT);
  terminal.Type(std::string(kCtrlZ) + std::string(kCtrlBackslash));
  EXPECT_EQ(Run("/bin/echo fine"), "fine\n");
  EXPECT_EQ(Run("kill -TSTP $$; kill -QUIT $$; kill $$; /bin/echo fine"), "fine\n");
}

TEST_P(Foreground, ResumesAJobWhoseFirstStageHasExited) {
  StartForeground("/bin/true | sleep 100", "sleep");
  Press(kCtrlZ);
  StartForeground("fg", "sleep");
  Press(kCtrlC);
  EXPECT_EQ(Number("$?"), 128 + SIGINT);
}

TEST_P(Foreground, SubshellStopsAndResumesAsOneJob) {
  const posix::Pid reader = StartForeground("(cat; echo after)", "cat").front();
  EXPECT_THAT(Press(kCtrlZ), HasSubstr("Stopped           (cat; echo after)"));
  // The shell knows only of its own child. Until it stops too, `cat` could read the next line.
  ASSERT_TRUE(Eventually([&] { return IsStopped(reader); }));
  StartForeground("fg", "cat");
  EXPECT_THAT(Press(kCtrlD), testing::EndsWith("after\n"));
}

TEST_P(Foreground, InterruptEndsTheWholeCommandLine) {
  for (const char* line :
       {"sleep 100; echo no", "sleep 100 || echo no", "while true; do sleep 100; done; echo no",
        "for a in 1 2; do for b in 1 2; do sleep 100 | true; done; done",
        "if sleep 100; then echo no; else echo no; fi", "! sleep 100; echo no",
        "(sleep 100; echo no); echo no", "echo no $(sleep 100; echo no)"}) {
    StartForeground(line, "sleep");
    EXPECT_EQ(Press(kCtrlC), "^C\n") << line;
    EXPECT_EQ(Number("$?"), 128 + SIGINT) << line;
  }
}

TEST_P(Foreground, AWrapperThatWantsAGroupOfItsOwnKeepsTheTerminal) {
  StartForeground("timeout 100 head -n 1", "head");
  EXPECT_EQ(Press("text\n"), "text\ntext\n");
  StartForeground("while true; do timeout 100 sleep 100; done", "sleep");
  // Interrupted before it is back from its fork, timeout exits instead of dying of the signal.
  const posix::Pid timeout = AwaitForeground("timeout", 1).front();
  ASSERT_TRUE(Eventually([timeout] {
    return posix::InspectProcess(timeout)->state == posix::ProcessInfo::State::kSleeping;
  }));
  Press(kCtrlC);
  EXPECT_EQ(ProcessCount(), 1);
}

TEST_P(Foreground, KeysReachAStageThatLeftTheOthersGroup) {
  for (const std::string_view key : {kCtrlC, kCtrlZ}) {
    Enter("sleep 100 | job_tool own-group ready wait");
    Await(kToolIsUp);
    Press(key);
  }
  EXPECT_THAT(Run("jobs"), HasSubstr("[1] + Stopped"));
}

TEST_P(Foreground, InterruptReachesAJobThatLeftTheSession) {
  Enter("job_tool read | job_tool new-session ready wait");
  Await(kToolIsUp);
  terminal.Type("\n");
  ASSERT_TRUE(Eventually([&] { return ShellHasTerminal(); }));
  Press(kCtrlC);
  EXPECT_EQ(Number("$?"), 128 + SIGINT);
}

TEST_P(Foreground, TerminalComesBackAfterACommandSubstitution) {
  EXPECT_EQ(Run("echo got $(job_tool take-terminal); /bin/echo next"), "got\nnext\n");
  EXPECT_EQ(Run("echo got $(job_tool take-terminal)"), "got\n");
  EXPECT_EQ(Run("echo one prompt"), "one prompt\n");
}

TEST_P(Foreground, AShellThatWaitsForAJobDoesNotWakeUp) {
  const auto wake_ups = [&] {
    const std::string status = ReadFile("/proc/" + std::to_string(shell().value()) + "/status");
    return std::stol(status.substr(status.find('\t', status.find("\nvoluntary_ctxt"))));
  };
  Enter("sh -c 'read go; sleep 0.6; echo ov''er; read end'");
  AwaitForeground("sh", 1);
  ASSERT_TRUE(Eventually([&] {
    return posix::InspectProcess(shell())->state == posix::ProcessInfo::State::kSleeping;
  }));
  const long before = wake_ups();
  terminal.Type("\n");
  Await("over\n");
  EXPECT_EQ(wake_ups(), before);
  Press("\n");
}

TEST_P(Foreground, InterruptEndsALoopOfBuiltins) {
  Enter("echo looping; while :; do :; done");
  Await("looping\n");
  Press(kCtrlC);
  EXPECT_EQ(Number("$?"), 128 + SIGINT);
}

TEST_P(Foreground, InterruptThatAQuickJobMissesStillEndsTheLoop) {
  // Only a job's first moments are watched, so on a slow machine this takes several rounds.
  Run(R"(PS1=$'ended: reading\n'$PS1)");
  Enter("while (trap '' INT; echo read''ing; read line); do :; done");
  const Deadline deadline;
  while (!Await("reading\n").ends_with("ended: ")) {
    ASSERT_FALSE(deadline.passed());
    terminal.Type(std::string(kCtrlC) + "\n");
  }
  AwaitPrompt();
  EXPECT_THAT(Run("echo $?"), HasSubstr("130\n"));
  EXPECT_EQ(ProcessCount(), 1);
}

TEST_P(Foreground, AJobThatInterruptsItsOwnGroupDoesNotEndTheLoop) {
  EXPECT_EQ(Run("for i in $(seq 20); do job_tool ignore-int interrupt-group; done; echo $i"),
            "20\n");
}

TEST_P(Foreground, InterruptEndsASubstitutionThatHasStopped) {
  Enter("echo $(sh -c 'exec >&-; echo stop''ping >&2; kill -STOP $$; sleep 100') no");
  Await("stopping\n");
  ASSERT_TRUE(Eventually([&] {
    return std::ranges::count(ProcessesInSession(terminal.session()),
                              posix::ProcessInfo::State::kStopped, &posix::ProcessInfo::state) > 0;
  }));
  EXPECT_THAT(Press(kCtrlC), Not(HasSubstr("no")));
}

TEST_P(Foreground, InterruptEndsAnOpenThatBlocks) {
  Run("mkfifo pipe");
  for (const std::string command : {"echo text >pipe", ". ./pipe"}) {
    Enter("echo opening; " + command);
    Await("opening\n");
    ASSERT_TRUE(Eventually([&] {
      return posix::InspectProcess(shell())->state == posix::ProcessInfo::State::kSleeping;
    }));
    Press(kCtrlC);
    EXPECT_EQ(Number("$?"), 128 + SIGINT);
  }
}

TEST_P(Foreground, ListGoesOnWhenTheJobSurvivesTheInterrupt) {
  Enter("job_tool ignore-int ready read; echo went on");
  Await(kToolIsUp);
  terminal.Type(kCtrlC);
  Await("^C");
  EXPECT_EQ(Press("\n"), "\nwent on\n");
}

TEST_P(Foreground, TrapTakesTheInterrupt) {
  Run("trap 'echo caught' INT");
  StartForeground("sleep 100; echo went on", "sleep");
  EXPECT_EQ(Press(kCtrlC), "^Ccaught\nwent on\n");
}

TEST_P(Foreground, StopLeavesLoopsButNotTheList) {
  StartForeground("while true; do sleep 100; done; echo status $?", "sleep");
  EXPECT_THAT(Press(kCtrlZ), testing::EndsWith("sleep 100\nstatus 148\n"));
}

TEST_P(Foreground, StopKeyLeavesACommandSubstitutionRunning) {
  StartForeground("echo got $(head -n 1)", "head");
  terminal.Type(kCtrlZ);
  Await("^Z");
  EXPECT_EQ(Press("text\n"), "text\ngot text\n");
}

TEST_P(Foreground, TypedAheadLinesReachTheJobAndThenTheShell) {
  terminal.Type("head -n 1 >kept\n");
  Await("kept\n");
  terminal.Type("for the job\necho sec''ond\necho thi''rd\n");
  Await("second\n");
  Await("third\n");
  EXPECT_EQ(ReadFile(home.Path("kept")), "for the job\n");
}

TEST_P(Foreground, LongPasteLosesNothing) {
  constexpr int kLines = 300;
  std::string paste;
  std::string expected;
  for (int line = 0; line < kLines; ++line) {
    paste += "/bin/echo line " + std::to_string(line) + " | cat >>log\n/bin/true &\n";
    expected += "line " + std::to_string(line) + "\n";
  }
  terminal.Type(paste + "echo fini''shed\n");
  for (int line = 0; line < 2 * kLines; ++line) AwaitPrompt();
  Await("finished\n");
  EXPECT_EQ(ReadFile(home.Path("log")), expected);
}

RUN_UNDER_BOTH_MODELS(Foreground);

}  // namespace
}  // namespace gno::test
