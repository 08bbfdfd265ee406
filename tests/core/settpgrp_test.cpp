// settpgrp on the controlling terminal.
#include <sys/resource.h>

#include "posix/byte_lock.h"
#include "tests/core/session.h"

namespace gno::test {
namespace {

using Settpgrp = SessionTest;

TEST_F(Settpgrp, MovesAGroupLeaderFromTheBackgroundWithoutStoppingIt) {
  const Puppet job = BackgroundJob();
  const Puppet follower = job.Fork();
  ASSERT_EQ(Join(job), 0);
  EXPECT_EQ(GroupOf(job), GroupOf(leader));
  EXPECT_EQ(GroupOf(follower), GroupLedBy(job.pid()));
}

TEST_F(Settpgrp, InTheForegroundChangesNothing) {
  for (const Position position :
       {Position::kSessionLeader, Position::kGroupLeader, Position::kOrdinaryJob}) {
    const Puppet caller = Caller(position);
    const Table before = TableSeenBy(caller);
    EXPECT_EQ(Join(caller), 0);
    EXPECT_EQ(TableSeenBy(caller), before);
  }
}

TEST_F(Settpgrp, WorksInAProcessThatNeverSawTheTcnewpgrp) {
  const Puppet stranger = BackgroundJob();
  ASSERT_EQ(NewGroup(ForegroundJob()), 0);
  const Pgid group = Foreground();
  ASSERT_EQ(Join(stranger), 0);
  EXPECT_EQ(GroupOf(stranger), NameAfterJoin(group, stranger));
}

TEST_F(Settpgrp, WorksAfterExec) {
  ASSERT_EQ(NewGroup(leader), 0);
  const Pgid group = Foreground();
  const Puppet stage = leader.Fork();
  ExecCaller(stage, "settpgrp", "pause");
  ASSERT_TRUE(terminal.Expect("settpgrp: 0\n"));
  EXPECT_EQ(GroupOf(stage), NameAfterJoin(group, stage));
}

TEST_F(Settpgrp, WorksWhenEveryEarlierMemberIsGone) {
  ASSERT_EQ(NewGroup(leader), 0);
  const Pgid group = Foreground();
  KillAndReap(leader, ForkStage(leader));
  const Puppet stage = ForkStage(leader);
  EXPECT_EQ(GroupOf(stage), NameAfterJoin(group, stage));
}

TEST_F(Settpgrp, WorksAfterTheAllocatorIsKilled) {
  const Puppet allocator = leader.Fork();
  ASSERT_EQ(NewGroup(allocator), 0);
  KillAndReap(leader, allocator);
  if (HostHasHelpers()) {
    ASSERT_TRUE(AwaitExit(LeaderOf(Foreground())));  // This process stands in for init.
  }
  ASSERT_TRUE(Eventually([&] { return !posix::GroupExists(Foreground()); }));
  const Puppet first = ForkStage(leader);
  const Puppet last = ForkStage(leader);
  EXPECT_EQ(TableSeenBy(last), (Table{{GroupOf(leader), {0, 1}}, {GroupOf(first), {1, 2}}}));
  EXPECT_EQ(DeadChildrenOf(first), 0);
}

TEST_F(Settpgrp, ProcessesThatJoinAtOnceEndUpInOneGroup) {
  std::vector<Puppet> joiners;
  while (joiners.size() < 8) joiners.push_back(leader.Fork());
  for (int round = 0; round < 200; ++round) {
    if (round % 4 == 0) {
      SetForeground(GroupOf(leader));
      ASSERT_EQ(NewGroup(leader), 0);
    } else {
      LeaveTerminalWithVanishedGroup();
    }
    std::vector<Puppet::Pending<int>> calls;
    calls.reserve(joiners.size());
    for (const Puppet& joiner : joiners) {
      calls.push_back(joiner.Begin([] { return ErrorOf(settpgrp(kTty)); }));
    }
    for (const auto& call : calls) ASSERT_EQ(call.Get(), 0);
    for (const Puppet& joiner : joiners) ASSERT_EQ(GroupOf(joiner), Foreground());
    ASSERT_NE(Foreground(), GroupOf(leader));
  }
}

TEST_F(Settpgrp, ALateJoinerNeverTakesTheTerminalFromTheShell) {
  const Puppet joiner = leader.Fork();
  for (int round = 0; round < 200; ++round) {
    LeaveTerminalWithVanishedGroup();
    const auto call = joiner.Begin([] { return ErrorOf(settpgrp(kTty)); });
    ASSERT_EQ(TakeBack(leader), 0);
    ASSERT_EQ(call.Get(), 0);
    ASSERT_EQ(Foreground(), GroupOf(leader));
  }
}

TEST_F(Settpgrp, AStrangerWhoKeepsTheLockOnlyDelaysIt) {
  const Puppet joiner = leader.Fork();
  LeaveTerminalWithVanishedGroup();
  const auto keep_lock = [] {
    static const posix::ByteLock lock(posix::Fd(open("/dev/tty", O_RDWR)), getsid(0));
    return lock.status().ok();
  };
  ASSERT_TRUE(leader.Run(keep_lock));
  EXPECT_EQ(Join(joiner), 0);
  EXPECT_EQ(GroupOf(joiner), Foreground());
}

TEST_F(Settpgrp, NeedsAProcessOnlyToReplaceAVanishedGroup) {
  const Puppet joiner = BackgroundJob();
  BecomeOrdinaryUser(joiner);
  Limit(joiner, RLIMIT_NPROC, 0);
  EXPECT_EQ(Join(joiner), 0);
  const Pgid vanished = LeaveTerminalWithVanishedGroup();
  EXPECT_EQ(Join(joiner), FirstJoinerLeads() ? 0 : EAGAIN);
  if (FirstJoinerLeads()) return;
  EXPECT_EQ(Foreground(), vanished);
  EXPECT_EQ(GroupOf(joiner), GroupOf(leader));
}

using SessionLeader = SessionTest;

TEST_F(SessionLeader, GetsATerminalWhoseGroupAnotherAllocated) {
  ASSERT_EQ(NewGroup(leader.Fork()), 0);
  EXPECT_EQ(Join(leader), 0);
  EXPECT_EQ(Foreground(), GroupOf(leader));
}

TEST_F(SessionLeader, GetsATerminalWhoseGroupHasOnlyZombies) {
  ForegroundJob().Kill();
  EXPECT_EQ(Join(leader), 0);
  EXPECT_EQ(Foreground(), GroupOf(leader));
}

TEST_F(SessionLeader, GetsATerminalWhoseGroupHasVanished) {
  LeaveTerminalWithVanishedGroup();
  EXPECT_EQ(Join(leader), 0);
  EXPECT_EQ(Foreground(), GroupOf(leader));
}

TEST_F(SessionLeader, CannotJoinAGroupWithMembers) {
  ASSERT_EQ(NewGroup(leader), 0);
  const Puppet stage = ForkStage(leader);
  const Pgid group = Foreground();
  EXPECT_EQ(Join(leader), EPERM);
  EXPECT_EQ(Foreground(), group);
  KillAndReap(leader, stage);
  const Puppet next = ForkStage(leader);
  EXPECT_EQ(GroupOf(next), NameAfterJoin(group, next)) << "the failed call let the group go";
}

}  // namespace
}  // namespace gno::test
