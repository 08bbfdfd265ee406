// The calls on hosts that the fault injector plays.
#include "tests/harness/other_hosts.h"

#include "tests/core/session.h"

namespace gno::test {
namespace {

class OtherHost : public SessionTest, public testing::WithParamInterface<std::string> {
 protected:
  void SetUp() override {
    if (const auto obstacle = FaultInjector::Obstacle()) GTEST_SKIP() << *obstacle;
    host_.emplace(leader.pid(), RuleOfHost(GetParam()));
  }

 private:
  std::optional<FaultInjector> host_;
};

TEST_P(OtherHost, IsReallyDifferent) {
  const Puppet zombie = BackgroundJob();
  zombie.Kill();
  const int group = leader.Run([pid = zombie.pid().value()] { return getpgid(pid); });
  const int session = leader.Run([] { return tcgetsid(kTty); });
  EXPECT_EQ(std::pair(group, session), GetParam() == "qemu" ? std::pair(zombie.pid().value(), 0)
                                                            : std::pair(-1, leader.pid().value()));
}

TEST_P(OtherHost, AShellStartsUpLaunchesStopsAndResumes) {
  for (const Position position : {Position::kSessionLeader, Position::kOrdinaryJob}) {
    const Puppet shell = Caller(position);
    ASSERT_EQ(NewGroup(shell), 0);
    ASSERT_EQ(Join(shell), 0);
    ASSERT_EQ(NewGroup(shell), 0);
    const Pgid empty = Foreground();
    const Puppet first = ForkStage(shell);
    const Puppet last = ForkStage(shell);
    EXPECT_EQ(GroupOf(last), NameAfterJoin(empty, first));
    EXPECT_EQ(TableSeenBy(shell)[GroupOf(first)], std::pair(1, 2));
    terminal.Type(kCtrlZ);
    EXPECT_EQ(AwaitStop(shell, last), SIGTSTP);
    ASSERT_EQ(TakeBack(shell), 0);
    ASSERT_EQ(GiveTo(shell, first.pid()), 0);
    EXPECT_EQ(Foreground(), GroupOf(last));
    KillAndReap(shell, first);
    KillAndReap(shell, last);
    ASSERT_EQ(TakeBack(shell), 0);
    EXPECT_EQ(Foreground(), GroupOf(shell));
    EXPECT_EQ(ZombiesKeptBy(shell), 0);
  }
}

TEST_P(OtherHost, JoinersOfAVanishedGroupEndUpTogether) {
  const Puppet joiners[] = {leader.Fork(), leader.Fork(), leader.Fork()};
  for (int round = 0; round < 5; ++round) {
    LeaveTerminalWithVanishedGroup();
    std::vector<Puppet::Pending<int>> calls;
    for (const Puppet& joiner : joiners) {
      calls.push_back(joiner.Begin([] { return ErrorOf(settpgrp(kTty)); }));
    }
    for (const auto& call : calls) ASSERT_EQ(call.Get(), 0);
    for (const Puppet& joiner : joiners) ASSERT_EQ(GroupOf(joiner), Foreground());
    ASSERT_NE(Foreground(), GroupOf(leader));
  }
}

INSTANTIATE_TEST_SUITE_P(Played, OtherHost, testing::ValuesIn(kOtherHosts),
                         [](const auto& host) { return host.param; });

}  // namespace
}  // namespace gno::test
