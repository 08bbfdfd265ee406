// The programs in docs/examples/ported.
#include <gtest/gtest.h>

#include <algorithm>
#include <csignal>

#include "tests/harness/processes.h"
#include "tests/harness/terminal.h"

namespace gno::test {
namespace {

constexpr const char* kMinish = COMPAT_PROGRAMS_DIR "/minish";
constexpr const char* kRelay = COMPAT_PROGRAMS_DIR "/relay";

class Minish : public testing::Test {
 protected:
  void SetUp() override {
    terminal.Start({.argv = {kMinish}, .environment = {"GNO_JOBCONTROL"}});
    ASSERT_TRUE(terminal.Expect("% "));
  }

  // Waits until the shell has exactly `count` children that run `name`.
  std::vector<posix::ProcessInfo> AwaitStages(const std::string& name, size_t count) {
    std::vector<posix::ProcessInfo> stages;
    EXPECT_TRUE(Eventually([&] {
      stages = ChildrenOf(terminal.leader());
      std::erase_if(stages, [&](const auto& each) { return ProcessName(each.pid) != name; });
      return stages.size() == count;
    }));
    stages.resize(count);
    return stages;
  }

  posix::Pgid ShellGroup() const { return posix::GroupLedBy(terminal.leader()); }

  Terminal terminal;
};

TEST_F(Minish, StopsResumesAndInterruptsAPipeline) {
  terminal.Type("cat | cat\n");
  const auto stages = AwaitStages("cat", 2);
  EXPECT_EQ(stages[0].group, stages[1].group);
  EXPECT_NE(stages[0].group, ShellGroup());
  EXPECT_EQ(terminal.ForegroundGroup(), stages[0].group);

  terminal.Type(kCtrlZ);
  ASSERT_TRUE(terminal.Expect("[1] Stopped cat | cat\n% "));
  EXPECT_EQ(terminal.ForegroundGroup(), ShellGroup());

  terminal.Type("fg\nagain\n");
  ASSERT_TRUE(terminal.Expect("again\nagain\n"));
  terminal.Type(kCtrlC);
  ASSERT_TRUE(terminal.Expect("% "));
  terminal.Type("exit\n");
  EXPECT_EQ(terminal.AwaitExit(), 0);
}

TEST_F(Minish, BackgroundJobGivesTheTerminalBack) {
  terminal.Type("sleep 100 | sleep 100 &\n");
  ASSERT_TRUE(terminal.Expect("[1] Running"));
  const auto stages = AwaitStages("sleep", 2);
  EXPECT_EQ(stages[0].group, stages[1].group);
  EXPECT_NE(stages[0].group, ShellGroup());
  EXPECT_EQ(terminal.ForegroundGroup(), ShellGroup());
}

TEST_F(Minish, SurvivesFirstStagesThatEndAtOnce) {
  for (int round = 0; round < 30; ++round) {
    terminal.Type("no-such | true | echo a | tr a b\n");
    ASSERT_TRUE(terminal.Expect("tr a b\n"));
    ASSERT_TRUE(terminal.Expect("% "));
    ASSERT_NE(terminal.skipped().find("b\n"), std::string::npos) << terminal.skipped();
  }
}

TEST(Relay, RunsAShellWithJobControlOnANewTerminalAndRestoresItsOwn) {
  Terminal terminal;
  const termios before = terminal.Modes();
  terminal.Start({.argv = {kRelay, kMinish, "minish"}, .environment = {"GNO_JOBCONTROL"}});
  ASSERT_TRUE(terminal.Expect("% "));
  terminal.Type("stty size\r");
  ASSERT_TRUE(terminal.Expect("24 80\n% "));
  terminal.Type("cat\rping\r");
  ASSERT_TRUE(terminal.Expect("ping\nping\n"));
  terminal.Type(kCtrlZ);
  ASSERT_TRUE(terminal.Expect("[1] Stopped cat\n% "));
  terminal.Type("fg\rpong\r");
  ASSERT_TRUE(terminal.Expect("pong\npong\n"));
  terminal.Type(kCtrlC);
  ASSERT_TRUE(terminal.Expect("% "));
  terminal.Type("exit\r");
  EXPECT_EQ(terminal.AwaitExit(), 0);

  const termios after = terminal.Modes();
  EXPECT_EQ(after.c_lflag, before.c_lflag);
  EXPECT_EQ(after.c_iflag, before.c_iflag);
  EXPECT_EQ(after.c_oflag, before.c_oflag);
}

TEST(Relay, PassesOnTheProgramsStatus) {
  Terminal terminal;
  terminal.Start({.argv = {kRelay, "/no/such", "such"}});
  EXPECT_TRUE(terminal.Expect("/no/such: No such file or directory"));
  EXPECT_EQ(terminal.AwaitExit(), 127);
}

}  // namespace
}  // namespace gno::test
