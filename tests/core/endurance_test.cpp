// Many rounds, many groups, and allocators killed at any moment.
#include <random>
#include <thread>

#include "tests/core/session.h"

namespace gno::test {
namespace {

using Endurance = SessionTest;

TEST_F(Endurance, ManyRoundsLeaveNothingBehind) {
  const Puppet job = ForegroundJob();
  const std::vector<int> descriptors = OpenDescriptors(job.pid());
  const auto thousand_rounds = [] {
    int rounds = 0;
    while (rounds < 1000 && tcnewpgrp(kTty) == 0 && tctpgrp(kTty, getpid()) == 0) ++rounds;
    return rounds;
  };
  // A keeper forks for each.
  const int batches = HostHasHelpers() ? 100 : 5;
  for (int batch = 0; batch < batches; ++batch) ASSERT_EQ(job.Run(thousand_rounds), 1000);
  const size_t helpers = FirstJoinerLeads() || !HostHasHelpers() ? 1 : 0;
  EXPECT_LE(ProcessesInSession(terminal.session()).size(), 2 + helpers);
  EXPECT_EQ(OpenDescriptors(job.pid()), descriptors);
}

TEST_F(Endurance, AThousandLiveGroupsStayDistinct) {
  std::map<Pgid, Pid> members;
  for (int job = 0; job < 1000; ++job) {
    ASSERT_EQ(NewGroup(leader), 0);
    const Pid stage = ForkStage(leader).pid();
    ASSERT_TRUE(members.emplace(Foreground(), stage).second);
    ASSERT_EQ(TakeBack(leader), 0);
  }
  std::vector<gno_pgrp> rows(1001);
  ASSERT_EQ(gno_pgrp_table(terminal.master().value(), rows.data(), 1001), 1001);
  for (const gno_pgrp& row : rows) {
    EXPECT_EQ(row.process_refs, 1);
    EXPECT_EQ(row.tty_refs, members.contains(Pgid(row.pgid)) ? 0 : 1);
  }
  for (const auto& [group, member] : members) {
    ASSERT_EQ(GiveTo(leader, member), 0);
    ASSERT_EQ(Foreground(), group);
  }
}

// As init would.
void ReapOrphans() {
  for (const posix::ProcessInfo& child : ChildrenOf(posix::Getpid())) {
    if (child.zombie) {
      EXPECT_TRUE(posix::Wait(child.pid, WEXITED | __WALL).ok());
    }
  }
}

TEST_F(Endurance, AnAllocatorKilledAtAnyMomentLeavesTheTerminalUsable) {
  std::minstd_rand random(1997);
  for (int round = 0; round < 200; ++round) {
    const Puppet allocator = ForkStage(leader);
    allocator.Begin([]() -> int {
      for (;;) {
        if (tcnewpgrp(kTty) + tctpgrp(kTty, getpid()) + tcnewpgrp(kTty) + settpgrp(kTty)) _exit(1);
      }
    });
    std::this_thread::sleep_for(std::chrono::microseconds(random() % 1000));
    KillAndReap(leader, allocator);
    if (round % 2 == 0) ReapOrphans();

    const Puppet first = ForkStage(leader);
    const Puppet last = ForkStage(leader);
    ASSERT_EQ(GroupOf(first), Foreground());
    ASSERT_EQ(GroupOf(last), Foreground());
    ASSERT_EQ(TakeBack(leader), 0);
    KillAndReap(leader, first);
    KillAndReap(leader, last);
    ASSERT_EQ(TableSeenBy(leader), (Table{{GroupOf(leader), {1, 1}}}));
  }
  EXPECT_TRUE(Eventually([this] {
    ReapOrphans();
    return ProcessesInSession(terminal.session()).size() == 1;
  }));
}

}  // namespace
}  // namespace gno::test
