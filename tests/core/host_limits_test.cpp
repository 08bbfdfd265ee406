// Where the host cannot follow the model. docs/mapping.md names each of these tests.
#include <sys/ioctl.h>

#include "tests/core/session.h"

namespace gno::test {
namespace {

using HostLimit = SessionTest;

TEST_F(HostLimit, TwoSiblingsCannotBothJoinASecondTerminal) {
  ASSERT_EQ(NewGroup(leader, second_slave), 0);
  EXPECT_EQ(Join(leader.Fork(), second_slave), 0);
  EXPECT_EQ(Join(leader.Fork(), second_slave), EPERM);
}

TEST_F(HostLimit, OneGroupCannotHoldTwoTerminals) {
  EXPECT_EQ(TakeBack(leader, second_slave), EPERM);
  EXPECT_EQ(second.ForegroundGroup(), Pgid());
}

TEST_F(HostLimit, ATerminalCannotHaveAnotherSessionsGroup) {
  const Puppet child = leader.Fork();
  ASSERT_EQ(Join(child, second_slave), 0);
  EXPECT_EQ(GiveTo(leader, child.pid()), EPERM);
  EXPECT_EQ(Foreground(), GroupOf(leader));
}

TEST_F(HostLimit, ASessionLeaderCannotMoveToASecondTerminal) {
  EXPECT_EQ(Join(leader, second_slave), EPERM);
  EXPECT_EQ(Foreground(), GroupOf(leader));
  EXPECT_EQ(second.ForegroundGroup(), Pgid());
}

TEST_F(HostLimit, AGroupLeaderWithFollowersCannotMoveToASecondTerminal) {
  const Puppet job = ForegroundJob();
  job.Fork();
  const Table before = TableSeenBy(job);
  EXPECT_EQ(Join(job, second_slave), EPERM);
  EXPECT_EQ(TableSeenBy(job), before);
  EXPECT_EQ(DeadChildrenOf(job), 0);
}

TEST_F(HostLimit, OnlyASessionLeaderMayFollowWithTiocsctty) {
  const Puppet job = ForegroundJob();
  ASSERT_EQ(NewGroup(job), 0);
  ASSERT_EQ(Join(job), 0);
  EXPECT_EQ(job.Run([] { return ErrorOf(ioctl(kTty, TIOCSCTTY, 0)); }), EPERM);
}

TEST_F(HostLimit, ASessionLeaderInTheBackgroundIsAnOrphan) {
  ASSERT_EQ(NewGroup(leader), 0);
  EXPECT_EQ(NewGroup(leader), EIO);
}

TEST_F(HostLimit, ASessionLeadersExitHangsUpTheTerminalsGroup) {
  const Puppet job = ForegroundJob();
  leader.Kill();
  EXPECT_EQ(AwaitExit(job.pid()), 128 + SIGHUP);
}

TEST_F(HostLimit, SetpgidJoinsAGroupWithoutTheTerminal) {
  const Pgid other = GroupOf(BackgroundJob());
  const Puppet intruder = leader.Fork();
  EXPECT_EQ(intruder.Run([other] { return setpgid(0, other.value()); }), 0);
  EXPECT_EQ(TableSeenBy(leader)[other], std::pair(0, 2));
}

TEST_F(HostLimit, AVanishedGroupComesBackWithANewId) {
  const Pgid vanished = LeaveTerminalWithVanishedGroup();
  EXPECT_EQ(TableSeenBy(leader)[vanished], std::pair(1, 0));
  EXPECT_NE(GroupOf(ForkStage(leader)), vanished);
  EXPECT_FALSE(TableSeenBy(leader).contains(vanished));
}

TEST_F(HostLimit, AnEmptyGroupShowsAsAZombie) {
  NEEDS_HELPERS();
  ASSERT_EQ(NewGroup(leader), 0);
  const std::vector<posix::ProcessInfo> children = ChildrenOf(leader.pid());
  ASSERT_EQ(children.size(), 1);
  EXPECT_FALSE(children[0].live());
  EXPECT_EQ(children[0].pid, LeaderOf(Foreground()));
}

TEST_F(HostLimit, ALoanIsForgottenAtExec) {
  const Puppet job = ForegroundJob();
  ASSERT_EQ(NewGroup(job), 0);
  ForkStage(leader);
  ExecCaller(job, "tctpgrp");
  EXPECT_EQ(AwaitStop(leader, job), SIGTTOU);
}

TEST_F(HostLimit, TheTableOfAnotherSessionShowsOnlyThroughItsMaster) {
  const Puppet owner = leader.Fork();
  ASSERT_EQ(Join(owner, second_slave), 0);
  EXPECT_EQ(ErrorOf(gno_pgrp_table(second_slave, nullptr, 0)), EPERM);
  EXPECT_EQ(TableSeenBy(leader, second_master), TableSeenBy(owner, second_slave));
}

}  // namespace
}  // namespace gno::test
