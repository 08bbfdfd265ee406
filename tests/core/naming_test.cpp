// What only the leader naming does. The other tests run under it too.
#include <sys/resource.h>
#include <sys/syscall.h>

#include "tests/core/session.h"
#include "tests/harness/fault_injector.h"

namespace gno::test {
namespace {

class LeaderNaming : public SessionTest {
 protected:
  LeaderNaming() { UseNaming(leader, GNO_NAMING_LEADER); }

  void ExpectTakingBackStops(const Puppet& caller) {
    caller.Begin([] { return tctpgrp(kTty, getpid()); });
    EXPECT_EQ(AwaitStop(leader, caller), SIGTTOU);
  }
};

TEST_F(LeaderNaming, TheFirstJoinerLeadsAndTheTerminalFollows) {
  for (int job = 0; job < 3; ++job) {
    ASSERT_EQ(NewGroup(leader), 0);
    EXPECT_EQ(TableSeenBy(leader)[Foreground()], std::pair(1, 0));
    const Puppet first = ForkStage(leader);
    EXPECT_EQ(Foreground(), GroupLedBy(first.pid()));
    EXPECT_EQ(GroupOf(ForkStage(leader)), GroupOf(first));
    ASSERT_EQ(TakeBack(leader), 0);
  }
}

TEST_F(LeaderNaming, AJoinerWhosePidNamesAGroupWithOthersGetsAFreshId) {
  const Puppet job = BackgroundJob();
  const Puppet follower = job.Fork();
  ASSERT_EQ(NewGroup(leader), 0);
  const Pgid provisional = Foreground();
  ASSERT_EQ(Join(job), 0);
  EXPECT_EQ(GroupOf(job), Foreground());
  EXPECT_NE(GroupOf(job), GroupOf(follower));
  EXPECT_NE(GroupOf(job), provisional);

  KillAndReap(job, follower);
  ASSERT_EQ(FirstError({TakeBack(leader), NewGroup(leader), Join(job)}), 0);
  EXPECT_EQ(Foreground(), GroupLedBy(job.pid()));
}

TEST_F(LeaderNaming, JoinersThatRaceEndUpTogetherWhateverEachHasChosen) {
  for (int round = 0; round < 60; ++round) {
    UseNaming(leader, round % 3 == 0 ? GNO_NAMING_STABLE : GNO_NAMING_LEADER);
    ASSERT_EQ(NewGroup(leader), 0);
    const Puppet joiners[] = {leader.Fork(), leader.Fork(), leader.Fork(), leader.Fork()};
    UseNaming(joiners[round % 2], GNO_NAMING_STABLE);
    UseNaming(joiners[1 - round % 2], GNO_NAMING_LEADER);
    ExecCaller(joiners[3], "settpgrp", "pause");
    std::vector<Puppet::Pending<int>> calls;
    for (const Puppet& joiner : std::span(joiners).first(3)) {
      calls.push_back(joiner.Begin([] { return ErrorOf(settpgrp(kTty)); }));
    }
    for (const auto& call : calls) ASSERT_EQ(call.Get(), 0);
    ASSERT_TRUE(terminal.Expect("settpgrp: 0\n"));
    for (const Puppet& joiner : joiners) ASSERT_EQ(GroupOf(joiner), Foreground());
    ASSERT_EQ(TakeBack(leader), 0);
    for (const Puppet& joiner : joiners) KillAndReap(leader, joiner);
  }
}

TEST_F(LeaderNaming, AJoinerKilledAtAnyCallOfTheRenamingLeavesTheGroupJoinable) {
  if (const auto obstacle = FaultInjector::Obstacle()) GTEST_SKIP() << *obstacle;
  bool killed_as_leader = false;
  for (int nth = 1;; ++nth) {
    ASSERT_LT(nth, 200) << "the calls never end";
    ASSERT_EQ(NewGroup(leader), 0);
    const Pgid provisional = Foreground();
    const Puppet victim = leader.Fork();
    FaultInjector killer(victim.pid(), [nth, made = 0](const FailedCall& call) mutable {
      // The library begins by blocking signals.
      if (made > 0 || call.number == SYS_rt_sigprocmask) ++made;
      if (made == nth) posix::Kill(call.caller, SIGKILL).IgnoreError();
      return std::optional<Answer>();
    });
    victim.Begin([]() -> int { posix::Exit(ErrorOf(settpgrp(kTty))); });
    ASSERT_TRUE(Eventually([&] { return !IsAlive(victim.pid()); }));
    killer.Stop();
    killed_as_leader |= Foreground() == provisional && GroupOf(victim) == GroupLedBy(victim.pid());

    const Puppet next = ForkStage(leader);
    const int status = leader.Reap(victim);
    const Puppet last = ForkStage(leader);
    ASSERT_EQ(TableSeenBy(leader), (Table{{GroupOf(leader), {0, 1}}, {GroupOf(next), {1, 2}}}));
    ASSERT_EQ(TakeBack(leader), 0);
    KillAndReap(leader, next);
    KillAndReap(leader, last);
    if (status == 0) break;
  }
  EXPECT_TRUE(killed_as_leader) << "between its setpgid and its tcsetpgrp";
}

// The job may end during the call, and a late joiner then replace its group.
TEST_F(LeaderNaming, ATakeBackFromALiveJobKeepsJoinersOut) {
  if (const auto obstacle = FaultInjector::Obstacle()) GTEST_SKIP() << *obstacle;
  ASSERT_EQ(NewGroup(leader), 0);
  ForkStage(leader);
  const FaultInjector watcher(leader.pid(), [locked = false](const FailedCall& call) mutable {
    locked |= call.number == SYS_fcntl && call.arguments[1] == F_OFD_SETLK;
    const bool hands_over = call.number == SYS_ioctl && call.arguments[1] == TIOCSPGRP;
    return hands_over && !locked ? std::optional(Answer{ENOLCK}) : std::nullopt;
  });
  EXPECT_EQ(TakeBack(leader), 0);
}

TEST_F(LeaderNaming, ALoanFollowsEachRenaming) {
  const Puppet job = ForegroundJob();
  for (int renamings = 1; renamings <= 3; ++renamings) {
    ASSERT_EQ(NewGroup(job), 0);
    for (int gone = 1; gone < renamings; ++gone) KillAndReap(leader, ForkStage(leader));
    ForkStage(leader);
    ASSERT_EQ(TakeBack(job), 0);
  }
}

TEST_F(LeaderNaming, AnOldLoanDoesNotComeBackWithTheProvisionalId) {
  const Puppet job = ForegroundJob();
  ASSERT_EQ(NewGroup(job), 0);
  const Puppet stranger = ForkStage(leader);
  ASSERT_EQ(FirstError({TakeBack(job), NewGroup(job)}), 0);
  SetForeground(GroupOf(stranger));
  ExpectTakingBackStops(job);
}

TEST_F(LeaderNaming, RenamingAGroupIsNoLoan) {
  const Puppet joiner = leader.Fork();
  ASSERT_EQ(FirstError({NewGroup(leader), Join(joiner)}), 0);
  ForkStage(leader);
  const Pgid elsewhere = GroupOf(BackgroundJob());
  ASSERT_EQ(joiner.Run([elsewhere] { return setpgid(0, elsewhere.value()); }), 0);
  ExpectTakingBackStops(joiner);
}

TEST_F(LeaderNaming, OneHelperServesEveryGroupAndLeavesWithItsUser) {
  NEEDS_HELPERS();
  const Puppet job = ForegroundJob();
  BecomeOrdinaryUser(job);
  ASSERT_EQ(FirstError({NewGroup(job), TakeBack(job)}), 0);
  Limit(job, RLIMIT_NPROC, 0);
  for (int round = 0; round < 10; ++round) ASSERT_EQ(FirstError({NewGroup(job), TakeBack(job)}), 0);
  EXPECT_EQ(DeadChildrenOf(job), 1);
  KillAndReap(leader, job);

  const Puppet program = ForegroundJob();
  program.Begin([] {
    setenv("GNO_NAMING", "leader", 1);
    return execl(GNO_BIN_DIR "/pipeline", "pipeline", "true", nullptr);
  });
  const size_t adopted = ChildrenOf(posix::Getpid()).size();
  EXPECT_EQ(leader.Reap(program), 0);
  EXPECT_EQ(ChildrenOf(posix::Getpid()).size(), adopted);
}

TEST_F(LeaderNaming, TheHelperIsFoundAgainAfterExec) {
  NEEDS_HELPERS();
  const Puppet job = ForegroundJob();
  ASSERT_EQ(FirstError({NewGroup(job), TakeBack(job)}), 0);
  job.Begin(
      [] { return execl(GNO_BIN_DIR "/caller", "", "leader", "tcnewpgrp", "pause", nullptr); });
  ASSERT_TRUE(terminal.Expect("tcnewpgrp: 0\n"));
  EXPECT_EQ(DeadChildrenOf(job), 1);
}

TEST_F(LeaderNaming, TheHelperDoesNotKeepAGroupThatItsUserHasLeft) {
  const Puppet job = ForegroundJob();
  ASSERT_EQ(FirstError({NewGroup(job), TakeBack(job)}), 0);
  ASSERT_EQ(job.Run([group = GroupOf(leader)] { return setpgid(0, group.value()); }), 0);
  ASSERT_EQ(TakeBack(job), 0);
  EXPECT_FALSE(posix::GroupExists(GroupLedBy(job.pid())));
}

}  // namespace
}  // namespace gno::test
