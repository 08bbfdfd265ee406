// Start-up, nesting, exit and hangup.
#include "posix/process.h"
#include "posix/signals.h"
#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

using posix::Pid;

class Lifetime : public ShellTest {
 protected:
  // A wrapper with no job control, which needs the terminal again afterwards.
  Program Wrapped(const std::string& command) const {
    Program program = Shell();
    program.argv = {"dash", "-c", command + "; echo back; read line; echo got $line"};
    return program;
  }

  void ExpectWrapperCanRead() {
    Await("back\n");
    terminal.Type("text\n");
    Await("got text\n");
    EXPECT_EQ(terminal.AwaitExit(), 0);
  }
};

TEST_P(Lifetime, TakesAGroupUnderAWrapperAndGivesTheTerminalBack) {
  Start(Wrapped(NestedShell()));
  EXPECT_FALSE(ShellHasTerminal()) << "the wrapper's group is not the shell's";
  StartForeground("sleep 100", "sleep");
  Press(kCtrlC);
  Enter("exit");
  ExpectWrapperCanRead();
}

TEST_P(Lifetime, ExecGivesTheTerminalBackAndCleansUp) {
  Start(Wrapped(NestedShell()));
  Enter("exec job_tool signals descriptors");
  EXPECT_EQ(Await("descriptors\n"), "signals\n0 1 2 ");
  ExpectWrapperCanRead();
}

TEST_P(Lifetime, FailedExecLeavesAWorkingShell) {
  Start(Wrapped(NestedShell()));
  EXPECT_EQ(Run("exec no-such-program"), "gnosh: no-such-program: not found\n");
  StartForeground("sleep 100", "sleep");
  EXPECT_THAT(Press(kCtrlZ), HasSubstr("Stopped"));
}

TEST_P(Lifetime, NestsAndSuspends) {
  Start();
  Run(NestedShell());
  const Pid inner(Number("$$"));
  ASSERT_NE(inner, shell());
  StartForeground("sleep 100", "sleep");
  Press(kCtrlZ);
  EXPECT_THAT(Run("suspend"), HasSubstr("Stopped           gnosh"));
  EXPECT_EQ(Pid(Number("$$")), shell());
  Run("fg");
  terminal.Type("echo $$\n");  // Run would pass over a second prompt.
  EXPECT_EQ(AwaitPrompt(), "echo $$\n" + std::to_string(inner.value()) + "\n");
  StartForeground("fg", "sleep");
  Press(kCtrlC);
  Run("exit 5");
  EXPECT_EQ(Number("$?"), 5);
}

TEST_P(Lifetime, SuspendsTogetherWithItsWrapperUnderAnotherShell) {
  Program outer = Shell();
  outer.argv = {"dash", "-i"};
  Start(outer);
  Run("dash -c '" + NestedShell() + "; echo wrapper ends'");
  const Pid inner(Number("$$"));
  EXPECT_THAT(Run("suspend"), HasSubstr("Stopped"));
  EXPECT_EQ(Pid(Number("$$")), shell());
  Run("fg");
  EXPECT_EQ(Pid(Number("$$")), inner);
  EXPECT_EQ(Run("exit"), "wrapper ends\n");
}

TEST_P(Lifetime, RefusesToSuspendWithNobodyAbove) {
  Start();
  EXPECT_THAT(Run("suspend"), HasSubstr("no job-control shell above"));
  EXPECT_EQ(Run("/bin/echo fine"), "fine\n");
}

TEST_P(Lifetime, StartedInTheBackgroundItWaitsForTheForeground) {
  Start();
  const Pid inner = StartBackground(NestedShell());
  AwaitNotice("Stopped (SIGTTIN)");
  Run("bg");
  AwaitNotice("Stopped (SIGTTIN)");
  EXPECT_TRUE(ShellHasTerminal());
  Run("fg");
  EXPECT_EQ(Pid(Number("$$")), inner);
}

TEST_P(Lifetime, ContinuedInTheBackgroundItLeavesTheTerminalAlone) {
  Start();
  Run(NestedShell());
  const Pid inner(Number("$$"));
  ASSERT_TRUE(posix::Kill(inner, SIGSTOP).ok());
  Await("Stopped (SIGSTOP)");
  AwaitPrompt();
  Run("bg");
  AwaitNotice("Stopped (SIGTTIN)");
  EXPECT_EQ(Pid(Number("$$")), shell());
  Run("fg");
  EXPECT_EQ(Pid(Number("$$")), inner);
}

TEST_P(Lifetime, WorksWithEverySignalBlockedAndIgnored) {
  Program program = Shell();
  program.before_exec = [] {
    posix::SetSignalMask(posix::SignalSet::All());
    for (const int signal : {SIGINT, SIGQUIT, SIGTSTP, SIGTTIN, SIGTTOU, SIGCHLD, SIGPIPE}) {
      std::signal(signal, SIG_IGN);
    }
  };
  Start(program);
  EXPECT_EQ(Run("trap - INT QUIT PIPE; job_tool signals"), "signals\n");
  StartForeground("sleep 100", "sleep");
  EXPECT_THAT(Press(kCtrlZ), HasSubstr("Stopped"));
}

TEST_P(Lifetime, ScriptsDoNoJobControlUnlessAsked) {
  Start();
  const std::string groups = " -c 'job_tool group; job_tool group' 2>&1 | uniq | wc -l";
  EXPECT_EQ(Run(NestedShell() + groups), "1\n");
  EXPECT_EQ(Run(NestedShell() + " -m" + groups), "2\n");
  EXPECT_THAT(Run(NestedShell() + " -c fg"), HasSubstr("fg: no job control"));
}

TEST_P(Lifetime, ScriptWithJobControlStopsResumesAndGivesBack) {
  terminal.Start(Wrapped(NestedShell() + " -mc 'job_tool stop ready; echo status $?; fg'"));
  Await("status 147\n");
  Await(kToolIsUp);
  ExpectWrapperCanRead();
}

TEST_P(Lifetime, WithoutATerminalItSaysSoAndRunsOn) {
  const Outcome outcome = RunProgram(Shell({"-mc", "/bin/echo ran"}));
  EXPECT_EQ(outcome.out, "ran\n");
  EXPECT_EQ(outcome.err, "gnosh: no job control: there is no controlling terminal\n");
}

TEST_P(Lifetime, ExitWarnsOnceAndThenHangsUpStoppedJobs) {
  Start();
  const Pid running = StartBackground("sleep 200");
  const Pid stopped = StartForeground("sleep 100", "sleep").front();
  Press(kCtrlZ);
  EXPECT_THAT(Run("exit"), HasSubstr("there are stopped jobs"));
  Run("echo something else");
  EXPECT_THAT(Press(kCtrlD), HasSubstr("there are stopped jobs"));
  Run("jobs");
  Enter("exit 3");
  EXPECT_EQ(terminal.AwaitExit(), 3);
  EXPECT_TRUE(Eventually([&] { return !IsAlive(stopped); }));
  EXPECT_TRUE(IsAlive(running));
}

TEST_P(Lifetime, HangupReachesEveryJobButADisownedOne) {
  Start();
  const Pid disowned = StartBackground("sleep 100");
  EXPECT_EQ(Run("disown; jobs"), "");
  const Pid running = StartBackground("sleep 100");
  const Pid stopped = StartBackground("sleep 100");
  Run("stop");
  const Pid in_front = StartForeground("sleep 100", "sleep").front();
  terminal.HangUp();
  EXPECT_EQ(AwaitExit(shell()), 128 + SIGHUP);
  for (const Pid job : {running, stopped, in_front}) {
    EXPECT_TRUE(Eventually([&] { return !IsAlive(job); }));
  }
  EXPECT_TRUE(IsAlive(disowned));
}

TEST_P(Lifetime, ExitTrapRunsProgramsAfterAHangup) {
  Start();
  Run("trap '/bin/echo cleaned | cat >log' EXIT");
  terminal.HangUp();
  EXPECT_EQ(AwaitExit(shell()), 128 + SIGHUP);
  EXPECT_EQ(ReadFile(home.Path("log")), "cleaned\n");
}

TEST_P(Lifetime, ScriptContinuedInTheBackgroundStopsBeforeItsNextLaunch) {
  Start();
  Run(NestedShell() + " -mc 'kill -STOP $$; /bin/echo ra''n'");
  Run("bg");
  EXPECT_THAT(AwaitNotice("Stopped (SIGTTIN)"), Not(HasSubstr("ran")));
  EXPECT_THAT(Run("fg"), HasSubstr("ran\n"));
}

TEST_P(Lifetime, HangupAtThePromptReachesJobsOfANestedShell) {
  Start();
  Run(NestedShell());
  StartBackground("sleep 100");
  terminal.HangUp();
  EXPECT_TRUE(Eventually([&] {
    return std::ranges::none_of(ProcessesInSession(terminal.session()), &posix::ProcessInfo::live);
  }));
}

RUN_UNDER_BOTH_MODELS(Lifetime);

}  // namespace
}  // namespace gno::test
