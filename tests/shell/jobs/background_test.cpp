// Background jobs, and the builtins that manage them.
#include "posix/process.h"
#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

using Background = PromptTest;
using posix::Pid;

std::string Text(Pid pid) { return std::to_string(pid.value()); }

TEST_P(Background, HasAGroupOfItsOwnAndLeavesTheShellTheTerminal) {
  const Pid last = StartBackground("sleep 100 | sleep 100");
  const Pid first(Number("$(jobs -p)"));
  EXPECT_EQ(Number("$!"), last.value());
  EXPECT_NE(first, last);
  EXPECT_EQ(*posix::Getpgid(first), *posix::Getpgid(last));
  EXPECT_NE(*posix::Getpgid(first), *posix::Getpgid(shell()));
  EXPECT_TRUE(ShellHasTerminal());
  EXPECT_EQ(Run("jobs -l"), "[1] + " + Text(first) + " Running           sleep 100 | sleep 100\n" +
                                "      " + Text(last) + " Running\n");
}

TEST_P(Background, ReaderStopsUntilBroughtForward) {
  StartBackground("head -n 1");
  AwaitNotice("[1] + Stopped (SIGTTIN) head -n 1\n");
  StartForeground("fg", "head");
  EXPECT_EQ(Press("text\n"), "head -n 1\ntext\ntext\n");
}

TEST_P(Background, WriterStopsUnderTostop) {
  Run("stty tostop");
  StartBackground("/bin/echo wri''tten");
  EXPECT_THAT(AwaitNotice("Stopped (SIGTTOU)"), Not(HasSubstr("written")));
  EXPECT_THAT(Run("fg"), HasSubstr("written"));
}

TEST_P(Background, NoticeWaitsForThePromptAndComesOnce) {
  const Pid sleeper = StartBackground("sleep 100");
  ASSERT_TRUE(posix::Kill(sleeper, SIGKILL).ok());
  ASSERT_TRUE(Eventually([&] { return ProcessCount() == 1; }));
  EXPECT_THAT(terminal.Output(), Not(HasSubstr("Killed")));
  EXPECT_EQ(Run(""), "[1] + Killed            sleep 100\n");
  EXPECT_EQ(Run("jobs"), "");
  EXPECT_EQ(Run("wait " + Text(sleeper) + "; echo $?"), "137\n");
}

TEST_P(Background, NoticeComesAtOnceWithNotifyAndKeepsTheLine) {
  Run("set -b");
  const Pid sleeper = StartBackground("sleep 100");
  terminal.Type("echo hal");
  Await("echo hal");
  ASSERT_TRUE(posix::Kill(sleeper, SIGTERM).ok());
  Await("[1] + Terminated        sleep 100\n");
  Await("echo hal");
  EXPECT_EQ(Press("f\n"), "f\nhalf\n");

  const Pid other = StartBackground("sleep 200");
  StartForeground("cat", "cat");
  ASSERT_TRUE(posix::Kill(other, SIGTERM).ok());
  Await("Terminated        sleep 200\n");
  Press(kCtrlD);

  Enter("sleep 300 & true & wait");
  Await("Done              true\n");
}

TEST_P(Background, NoticeGivesTheExitStatus) {
  StartBackground("(exit 3)");
  AwaitNotice("[1] + Done(3)           (exit 3)\n");
  StartBackground("true && true");
  AwaitNotice("[1] + Done              true && true\n");
}

TEST_P(Background, StateFollowsSignalsFromOthers) {
  const Pid sleeper = StartBackground("sleep 100");
  ASSERT_TRUE(posix::Kill(sleeper, SIGSTOP).ok());
  AwaitNotice("[1] + Stopped (SIGSTOP) sleep 100\n");
  ASSERT_TRUE(posix::Kill(sleeper, SIGCONT).ok());
  EXPECT_TRUE(Eventually([&] { return Run("jobs") == "[1] + Running           sleep 100\n"; }));
}

TEST_P(Background, JobRunsWhileAnyStageDoes) {
  const Pid last = StartBackground("sleep 100 | sleep 100");
  ASSERT_TRUE(posix::Kill(last, SIGSTOP).ok());
  ASSERT_TRUE(Eventually([&] { return IsStopped(last); }));
  EXPECT_THAT(Run("jobs"), HasSubstr("Running"));
  Run("kill $(jobs -p)");
  AwaitNotice("Stopped (SIGSTOP)");
}

TEST_P(Background, KillEndsAJobThatIsPartlyStopped) {
  StartBackground("sleep 100 | sleep 100");
  EXPECT_EQ(Run("stop $!; kill %1; wait %1; echo $?"), "143\n");
}

TEST_P(Background, JobSpecsNameTheRightJobs) {
  const Pid one = StartBackground("sleep 101");
  const Pid two = StartBackground("job_tool wait");
  const Pid three = StartBackground("sleep 103");
  const auto named = [&](const std::string& spec) {
    return Pid(Number("$(jobs -p " + spec + ")"));
  };
  EXPECT_EQ(named("%2"), two);
  EXPECT_EQ(named("%%"), three);
  EXPECT_EQ(named("%+"), three);
  EXPECT_EQ(named("%-"), two);
  EXPECT_EQ(named("%job"), two);
  EXPECT_EQ(named("%?101"), one);
  EXPECT_EQ(Run("jobs %sleep"), "gnosh: jobs: %sleep: ambiguous: more than one job matches\n");
  EXPECT_EQ(Run("fg %9; echo $?"), "gnosh: fg: %9: no such job\n1\n");

  Run("stop %1");
  EXPECT_EQ(named("%+"), one) << "a stopped job is the current one";
  EXPECT_EQ(named("%-"), three);
}

TEST_P(Background, StopAndKillReachEveryStage) {
  const Pid last = StartBackground("sleep 100 | sleep 100");
  EXPECT_EQ(Run("stop %1"), "[1] + Stopped (SIGSTOP) sleep 100 | sleep 100\n");
  EXPECT_TRUE(IsStopped(last));
  EXPECT_THAT(Run("kill -CONT %1; jobs"), HasSubstr("Running"));
  Run("stop");
  EXPECT_EQ(Run("kill %1; wait %1; echo $?"), "143\n") << "a stopped job is woken to die";
  EXPECT_EQ(ProcessCount(), 1);
}

TEST_P(Background, SpecsMeanWhatTheyDidWhenTheCommandBegan) {
  const Pid first = StartBackground("sleep 101");
  StartBackground("sleep 102");
  StartBackground("sleep 103");
  Run("stop %+ %-");
  Run("kill %+ %-; wait %2 %3");
  EXPECT_THAT(Run("stop " + Text(first) + "; jobs"), "[1] + Stopped (SIGSTOP) sleep 101\n");
}

TEST_P(Background, ChildTrapIsNotSetOffByItsOwnPrograms) {
  EXPECT_EQ(Run("trap '/bin/echo child' CHLD; /bin/true; :; :"), "child\n");
}

TEST_P(Background, KillNamesSignalsAndItsErrors) {
  EXPECT_EQ(Run("kill -l 130 9 term"), "INT\nKILL\n15\n");
  StartBackground("sleep 100");
  EXPECT_THAT(Run("kill -NONE %1"), HasSubstr("NONE: no such signal"));
  EXPECT_THAT(Run("kill word"), HasSubstr("word: neither a pid nor a job spec"));
  EXPECT_EQ(Run("kill -s sigusr1 %1; wait $!; echo $?"), "138\n");
}

TEST_P(Background, WaitEndsOnExitStopOrInterrupt) {
  EXPECT_THAT(Run("(exit 7) & wait $!; echo status $?"), HasSubstr("status 7\n"));
  EXPECT_THAT(Run("job_tool stop & wait %job; echo status $?"), HasSubstr("status 147\n"));
  EXPECT_EQ(Run("wait; wait 1; echo $?"), "127\n");

  const Pid sleeper = StartBackground("sleep 100");
  Enter("echo waiting; wait");
  Await("waiting\n");
  Press(kCtrlC);
  EXPECT_EQ(Number("$?"), 128 + SIGINT);
  EXPECT_TRUE(IsAlive(sleeper));
}

TEST_P(Background, BuiltinsSayWhenThereIsNoJob) {
  for (const std::string builtin : {"fg", "bg", "stop", "disown"}) {
    EXPECT_EQ(Run(builtin + "; echo $?"), "gnosh: " + builtin + ": no current job\n1\n");
  }
}

TEST_P(Background, PgrpsShowsTheLiveTable) {
  const Pid last = StartBackground("sleep 100 | cat");
  const std::string table = Run("pgrps");
  EXPECT_THAT(table, testing::StartsWith("  GROUP  TTY  PROCS  JOB\n"));
  EXPECT_THAT(table, HasSubstr(Text(shell()) + "    1      1  (shell)\n"));
  EXPECT_THAT(table, HasSubstr(std::to_string(posix::Getpgid(last)->value()) +
                               "    0      2  %1 sleep 100 | cat\n"));
  EXPECT_EQ(std::ranges::count(table, '\n'), 3);
  EXPECT_THAT(Run("pgrps | cat"), HasSubstr(Text(shell()) + "    0      1  (shell)\n"));
}

TEST_P(Background, AThousandJobsKeepDistinctGroups) {
  Run("for n in $(seq 1000); do sleep 100 & done 2>/dev/null");
  EXPECT_EQ(Number("$(pgrps | grep -c 'sleep 100')"), 1000);
  Run("kill $(jobs -p); wait");
  EXPECT_EQ(Run("jobs"), "");
  EXPECT_EQ(ProcessCount(), 1);
}

RUN_UNDER_BOTH_MODELS(Background);

}  // namespace
}  // namespace gno::test
