// The host fails, or somebody kills a process, in the middle of a launch.
#include "posix/process.h"
#include "tests/harness/fault_injector.h"
#include "tests/shell/jobs/random_moment.h"
#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

using posix::Pid;

class LaunchFaults : public PromptTest {
 protected:
  // `line` prints "output" if all goes well.
  void FailEachCall(const std::string& line) {
    if (const auto obstacle = FaultInjector::Obstacle()) GTEST_SKIP() << *obstacle;
    ASSERT_THAT(Run(line), HasSubstr("output\n"));
    const std::vector<int> descriptors = OpenDescriptors(shell());
    const std::string modes = Run("stty -g");
    ForEachFault([&](Fault fault) {
      const bool failed = Attempt(line, fault);
      EXPECT_TRUE(ShellHasTerminal());
      EXPECT_EQ(Run("stty -g"), modes);
      EXPECT_EQ(OpenDescriptors(shell()), descriptors);
      EXPECT_EQ(ProcessCount(), 1);
      return failed;
    });
  }

 private:
  // The two waits hold the shell still while the injector comes and goes.
  bool Attempt(const std::string& line, Fault fault) {
    const Pid before = StartBackground("job_tool wait");
    const Pid after = StartBackground("job_tool wait");
    Enter("echo armed; wait %1; " + line + "; echo over; echo over; wait %2");
    Await("armed\n");
    const size_t start = terminal.Output().size();
    const auto printed = [&](std::string_view text) {
      return terminal.Output().find(text, start) != std::string::npos;
    };
    FaultInjector injector(shell(), fault);
    EXPECT_TRUE(posix::Kill(before, SIGKILL).ok());
    EXPECT_TRUE(Eventually([&] { return printed("over\n") || printed(kPrompt); }));
    const std::optional<FailedCall> failed = injector.Stop();
    EXPECT_TRUE(printed("output\n") || (failed && printed("gnosh: ")))
        << testing::PrintToString(failed) << "\n"
        << terminal.Output().substr(start);
    EXPECT_TRUE(posix::Kill(after, SIGKILL).ok());
    AwaitPrompt();
    Run("wait");
    return failed.has_value();
  }
};

TEST_P(LaunchFaults, InTheForeground) { FailEachCall("/bin/echo out''put | cat 3>/dev/null"); }
TEST_P(LaunchFaults, InTheBackground) { FailEachCall("/bin/echo out''put | cat & wait $!"); }
TEST_P(LaunchFaults, InSubshells) { FailEachCall("echo $(echo out''put) | (cat)"); }

RUN_UNDER_BOTH_MODELS(LaunchFaults);

class RandomDeaths : public ShellTest {
 protected:
  void SetUp() override { RecordProperty("seed", moments.Describe()); }

  bool OnlyLeft(size_t count) {
    return std::ranges::count_if(ProcessesInSession(terminal.session()),
                                 &posix::ProcessInfo::live) == static_cast<long>(count);
  }

  const std::string busy_loop =
      "while true; do /bin/true | true | /bin/true; /bin/true | /bin/true & wait; done 2>&-";
  RandomMoments moments;
};

TEST_P(RandomDeaths, OfTheShellLeaveNoStageAndAUsableTerminal) {
  Start();
  for (int round = 0; round < 40; ++round) {
    Run(NestedShell());
    const Pid inner(Number("$$"));
    Enter(busy_loop);
    moments.Pass(std::chrono::microseconds(10'000));
    ASSERT_TRUE(posix::Kill(inner, SIGKILL).ok());
    Await("Killed\n");
    ASSERT_TRUE(Eventually([&] { return OnlyLeft(1); })) << terminal.Output();
    terminal.Type("/bin/echo fi''ne\n");
    Await("fine\n");
    AwaitPrompt();
  }
}

TEST_P(RandomDeaths, OfTheTerminalEndEverything) {
  for (int round = 0; round < 40; ++round) {
    ShellSession session(GetParam());
    session.Start();
    session.StartBackground("sleep 100");
    session.Enter("while true; do /bin/true | true | /bin/true; done");
    moments.Pass(std::chrono::microseconds(10'000));
    session.terminal.HangUp();
    ASSERT_EQ(AwaitExit(session.shell()), 128 + SIGHUP);
    ASSERT_TRUE(Eventually([&] {
      return std::ranges::none_of(ProcessesInSession(session.terminal.session()),
                                  &posix::ProcessInfo::live);
    }));
  }
}

RUN_UNDER_BOTH_MODELS(RandomDeaths);

}  // namespace
}  // namespace gno::test
