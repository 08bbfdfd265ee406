// The seven ways in which programs use the calls, with every signal at its default.
#include <sys/ioctl.h>

#include "tests/core/session.h"

namespace gno::test {
namespace {

IN_EVERY_POSITION(Use);

TEST_P(Use, Pipeline) {
  const Pgid own = GroupOf(caller);
  ASSERT_EQ(NewGroup(caller), 0);
  const Pgid empty = Foreground();
  const Puppet first = ForkStage(caller);
  const Pgid job = NameAfterJoin(empty, first);
  EXPECT_EQ(GroupOf(first), job);
  for (int stage = 1; stage < 3; ++stage) EXPECT_EQ(GroupOf(ForkStage(caller)), job);
  EXPECT_NE(job, own);
  EXPECT_EQ(Foreground(), job);
}

TEST_P(Use, StopAndResume) {
  ASSERT_EQ(NewGroup(caller), 0);
  const Puppet stage = ForkStage(caller);
  terminal.Type(kCtrlZ);
  EXPECT_EQ(AwaitStop(caller, stage), SIGTSTP);
  ASSERT_EQ(TakeBack(caller), 0);
  EXPECT_EQ(Foreground(), GroupOf(caller));

  ASSERT_EQ(GiveTo(caller, stage.pid()), 0);
  ASSERT_TRUE(posix::Killpg(Foreground(), SIGCONT).ok());
  EXPECT_TRUE(stage.Run([] { return tcgetpgrp(kTty) == getpgrp(); }));
  KillAndReap(caller, stage);
  ASSERT_EQ(TakeBack(caller), 0);
  EXPECT_EQ(Foreground(), GroupOf(caller));
}

TEST_P(Use, NewTerminal) {
  const Puppet child = caller.Fork();
  ASSERT_EQ(NewGroup(child, second_slave), 0);
  ASSERT_EQ(Join(child, second_slave), 0);
  EXPECT_EQ(second.ForegroundGroup(), GroupOf(child));
  EXPECT_EQ(Foreground(), GroupOf(caller));
  second.Type(kCtrlC);
  EXPECT_EQ(caller.Reap(child), 128 + SIGINT);
}

TEST_P(Use, StartUp) {
  const Pgid before = GroupOf(caller);
  ASSERT_EQ(NewGroup(caller), 0);
  ASSERT_EQ(Join(caller), 0);
  EXPECT_EQ(Foreground(), GroupOf(caller));
  EXPECT_EQ(GroupOf(caller) == before,
            GetParam() == Position::kSessionLeader ||
                (GetParam() == Position::kGroupLeader && FirstJoinerLeads()));
  EXPECT_EQ(SessionOf(caller), terminal.session());
  EXPECT_EQ(DeadChildrenOf(caller), 0);
}

TEST_P(Use, LoginTty) {
  // A session leader has its own terminal; the others are given a new one.
  const int fd = GetParam() == Position::kSessionLeader ? kTty : second_slave;
  ASSERT_EQ(NewGroup(caller, fd), 0);
  ASSERT_EQ(Join(caller, fd), 0);
  EXPECT_EQ(caller.Run([fd] { return ErrorOf(ioctl(fd, TIOCSCTTY, 0)); }), 0);
  EXPECT_TRUE(caller.Run([fd] { return tcgetpgrp(fd) == getpgrp(); }));
}

TEST_P(Use, GshLaunchInTheBackground) {
  UseKernelDialect(caller);
  const Puppet first = caller.Fork();
  ASSERT_EQ(NewGroup(first), 0);
  ASSERT_EQ(Join(first), 0);
  const Puppet last = ForkStage(caller);
  ASSERT_EQ(GiveTo(last, caller.pid()), 0);
  EXPECT_EQ(GroupOf(first), GroupOf(last));
  EXPECT_NE(GroupOf(last), GroupOf(caller));
  EXPECT_EQ(Foreground(), GroupOf(caller));
}

TEST_P(Use, GshLaunchWhoseFirstStageIsGone) {
  const Puppet first = caller.Fork();
  ASSERT_EQ(NewGroup(first), 0);
  ASSERT_EQ(Join(first), 0);
  KillAndReap(caller, first);
  const Puppet middle = ForkStage(caller);
  const Puppet last = ForkStage(caller);
  EXPECT_EQ(GroupOf(middle), Foreground());
  EXPECT_EQ(GroupOf(last), Foreground());
  EXPECT_NE(Foreground(), GroupOf(caller));
  EXPECT_EQ(TakeBack(caller), 0);
}

TEST_P(Use, TakingTheTerminalBackInAHandler) {
  static volatile sig_atomic_t outcome = -1;
  const Puppet stage = caller.Fork();
  caller.Run(
      [] { return signal(SIGCHLD, [](int) { outcome = ErrorOf(tctpgrp(kTty, getpid())); }); });
  ASSERT_EQ(NewGroup(stage), 0);
  ASSERT_EQ(Join(stage), 0);
  terminal.Type(kCtrlZ);
  EXPECT_TRUE(Eventually([&] { return caller.Run([] { return outcome; }) == 0; }));
  EXPECT_EQ(Foreground(), GroupOf(caller));
}

TEST_P(Use, SecondTerminalPreparedForAChild) {
  const Pgid own = GroupOf(caller);
  ASSERT_EQ(NewGroup(caller, second_slave), 0);
  const Puppet child = caller.Fork();
  ASSERT_EQ(Join(child, second_slave), 0);
  EXPECT_EQ(second.ForegroundGroup(), GroupOf(child));
  EXPECT_EQ(GroupOf(caller), own);
  EXPECT_EQ(SessionOf(caller), terminal.session());
  EXPECT_EQ(Foreground(), own);
}

}  // namespace
}  // namespace gno::test
