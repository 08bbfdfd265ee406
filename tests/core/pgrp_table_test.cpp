// gno_pgrp_table, and when a group is released.
#include <sys/syscall.h>

#include <thread>

#include "tests/core/session.h"
#include "tests/harness/temp_dir.h"

namespace gno::test {
namespace {

using PgrpTable = SessionTest;

TEST_F(PgrpTable, CountsTerminalsAndProcessesTheSameFromAnywhere) {
  const Puppet job = BackgroundJob();
  ASSERT_EQ(NewGroup(leader), 0);
  Table expected{{GroupOf(leader), {0, 1}}, {GroupOf(job), {0, 1}}, {Foreground(), {1, 0}}};
  EXPECT_EQ(TableSeenBy(leader), expected);
  expected.erase(Foreground());
  const Puppet stage = ForkStage(leader);
  stage.Fork();
  expected[Foreground()] = {1, 2};
  for (const Puppet& viewer : {leader, job, stage}) EXPECT_EQ(TableSeenBy(viewer), expected);
}

TEST_F(PgrpTable, LeavesOutZombies) {
  BackgroundJob().Kill();
  ForegroundJob().Kill();
  EXPECT_EQ(TableSeenBy(leader), (Table{{GroupOf(leader), {0, 1}}, {Foreground(), {1, 0}}}));
}

TEST_F(PgrpTable, CountsStoppedProcessesAndThoseThatNeverLinkedTheLibrary) {
  const Puppet job = BackgroundJob();
  job.Begin([] { return execlp("cat", "cat", nullptr); });
  ASSERT_EQ(AwaitStop(leader, job), SIGTTIN);
  EXPECT_EQ(TableSeenBy(leader)[GroupOf(job)], std::pair(0, 1));
}

TEST_F(PgrpTable, CountsAProcessWhoseFirstThreadHasEnded) {
  const Puppet job = BackgroundJob();
  job.Begin([] {
    std::thread(pause).detach();
    return syscall(SYS_exit, 0);
  });
  const std::string stat = "/proc/" + std::to_string(job.pid().value()) + "/stat";
  ASSERT_TRUE(Eventually([&] { return ReadFile(stat).find(") Z ") != std::string::npos; }));
  EXPECT_EQ(TableSeenBy(leader)[GroupOf(job)], std::pair(0, 1));
}

TEST_F(PgrpTable, LeavesOutTheLibrarysOwnProcessesAtEveryMoment) {
  const Puppet job = ForegroundJob();
  if (!HostHasHelpers()) {
    ASSERT_EQ(FirstError({NewGroup(job), TakeBack(job)}),
              0);  // A keeper counts for a moment as it starts.
  }
  job.Begin([]() -> int {
    while (tcnewpgrp(kTty) == 0 && tctpgrp(kTty, getpid()) == 0) continue;
    _exit(1);
  });
  for (int look = 0; look < 300; ++look) {
    int processes = 0;
    for (const auto& [group, counts] : TableSeenBy(leader)) processes += counts.second;
    ASSERT_EQ(processes, 2);
  }
}

TEST_F(PgrpTable, FillsWhatFitsInOrderAndCountsTheRest) {
  const Pgid first =
      std::min({GroupOf(leader), GroupOf(BackgroundJob()), GroupOf(BackgroundJob())});
  const int master = terminal.master().value();
  gno_pgrp rows[2] = {{-1, -1, -1}, {-1, -1, -1}};
  EXPECT_EQ(gno_pgrp_table(master, nullptr, 0), 3);
  EXPECT_EQ(gno_pgrp_table(master, rows, 1), 3);
  EXPECT_EQ(rows[0].pgid, first.value());
  EXPECT_EQ(rows[1].pgid, -1);
  EXPECT_EQ(ErrorOf(gno_pgrp_table(master, rows, -1)), EINVAL);
  EXPECT_EQ(ErrorOf(gno_pgrp_table(master, nullptr, 1)), EINVAL);
}

IN_EVERY_POSITION(Release);

TEST_P(Release, AGroupGoesWithItsLastReference) {
  ASSERT_EQ(NewGroup(caller), 0);
  const Pgid empty = Foreground();
  ASSERT_EQ(TakeBack(caller), 0);
  EXPECT_FALSE(posix::GroupExists(empty));

  ASSERT_EQ(NewGroup(caller), 0);
  const Puppet stage = ForkStage(caller);
  const Pgid job = Foreground();
  ASSERT_EQ(TakeBack(caller), 0);
  EXPECT_EQ(TableSeenBy(caller)[job], std::pair(0, 1));
  KillAndReap(caller, stage);
  EXPECT_FALSE(posix::GroupExists(job));
  EXPECT_FALSE(TableSeenBy(caller).contains(job));
}

TEST_P(Release, AGroupThatAnotherDroppedGoesAtItsAllocatorsNextCall) {
  const std::function<void()> next_calls[] = {
      [&] { EXPECT_EQ(NewGroup(caller, second_slave), 0); },
      [&] { EXPECT_EQ(Join(caller), 0); },
      [&] { EXPECT_EQ(TakeBack(caller, -1), EBADF); },
      [&] { TableSeenBy(caller); },
  };
  for (const auto& next_call : next_calls) {
    ASSERT_EQ(NewGroup(caller), 0);
    const Pgid group = Foreground();
    SetForeground(GroupOf(caller));
    next_call();
    EXPECT_FALSE(posix::GroupExists(group));
  }
}

TEST_P(Release, TheAllocatorMayExecInBetween) {
  ASSERT_EQ(NewGroup(caller), 0);
  const Pgid group = Foreground();
  ExecCaller(caller, "tctpgrp", "pause");
  ASSERT_TRUE(terminal.Expect("tctpgrp: 0\n"));
  // A keeper has to notice by itself.
  const Deadline deadline(HostHasHelpers() ? std::chrono::seconds(0) : kPatience);
  EXPECT_TRUE(Eventually([group] { return !posix::GroupExists(group); }, deadline));
}

}  // namespace
}  // namespace gno::test
