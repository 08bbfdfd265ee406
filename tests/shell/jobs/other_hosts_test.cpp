// The shell on hosts that are not this one: played by the fault injector, or by an old version.
#include "tests/harness/other_hosts.h"

#include <linux/kcmp.h>
#include <sys/personality.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

using OtherHostsShell = ShellTest;

TEST_P(OtherHostsShell, LaunchesStopsAndResumes) {
  if (const auto obstacle = FaultInjector::Obstacle()) GTEST_SKIP() << *obstacle;
  for (const std::string& host : kOtherHosts) {
    SCOPED_TRACE(host);
    ShellSession session(GetParam());
    session.Start();
    FaultInjector player(session.shell(), RuleOfHost(host));
    session.StartForeground("/bin/true | sleep 100 | cat", "sleep");
    EXPECT_THAT(session.Press(kCtrlZ), HasSubstr("Stopped"));
    session.Run("bg");
    session.StartForeground("fg", "sleep");
    session.Press(kCtrlC);
    EXPECT_THAT(session.Run("for n in 1 2; do /bin/echo $n; done; /bin/false & wait $!; echo $?"),
                MatchesRegex("1\n2\n.*\n1\n.*"));
    EXPECT_TRUE(session.ShellHasTerminal());
  }
}

// Before Linux 5.16 a stage that dumped core there would take the shell with it.
TEST_P(OtherHostsShell, AStageSharesItsMemoryOnlyOnANewKernel) {
  for (const bool old : {false, true}) {
    ShellSession session(GetParam());
    Program program = session.Shell();
    if (old) program.before_exec = [] { personality(UNAME26); };
    session.Start(program);
    const bool old_anyway = std::stod(session.Run("uname -r")) < 6;
    session.Run("mkfifo pipe");
    session.Enter("cat <pipe");
    ASSERT_TRUE(Eventually([&] { return !session.ShellHasTerminal(); }));
    const posix::Pid waiting = session.AwaitForeground("gnosh", 1).front();
    const long order = syscall(SYS_kcmp, session.shell().value(), waiting.value(), KCMP_VM, 0, 0);
    if (order < 0) GTEST_SKIP() << "this host will not compare two processes";
    if (old || !old_anyway) {
      EXPECT_EQ(order == 0, !old && HostHasHelpers());
    }
    EXPECT_THAT(session.Press(kCtrlBackslash), HasSubstr("Quit"));
  }
}

RUN_UNDER_BOTH_MODELS(OtherHostsShell);

}  // namespace
}  // namespace gno::test
