// tctpgrp: whom it may name, and when it stops its caller.
#include "tests/core/session.h"

namespace gno::test {
namespace {

IN_EVERY_POSITION(Tctpgrp);

Puppet InOwnGroup(const Puppet& puppet) {
  EXPECT_EQ(puppet.Run([] { return setpgid(0, 0); }), 0);
  return puppet;
}

TEST_P(Tctpgrp, NamesADescendantAtAnyDepth) {
  Puppet descendant = caller;
  for (int depth = 1; depth <= 5; ++depth) {
    descendant = InOwnGroup(descendant.Fork());
    ASSERT_EQ(GiveTo(caller, descendant.pid()), 0);
    EXPECT_EQ(Foreground(), GroupOf(descendant));
  }
}

TEST_P(Tctpgrp, IsNotMisledByAProcessName) {
  const Puppet middle = caller.Fork();
  const Puppet grandchild = InOwnGroup(middle.Fork());
  for (const Puppet& puppet : {middle, grandchild}) {
    ASSERT_EQ(puppet.Run([] { return pthread_setname_np(pthread_self(), ") Z 1 1 (\n)"); }), 0);
  }
  ASSERT_EQ(GiveTo(caller, grandchild.pid()), 0);
  EXPECT_EQ(TableSeenBy(caller)[GroupOf(grandchild)], std::pair(1, 1));
}

TEST_P(Tctpgrp, NoSuchProcessIsEsrchInBothDialects) {
  const Puppet gone = caller.Fork();
  KillAndReap(caller, gone);
  ASSERT_EQ(NewGroup(caller), 0);
  const Pgid empty = Foreground();
  for (int dialect = 0; dialect < 2; ++dialect) {
    for (const int pid :
         {0, -1, -GroupOf(caller).value(), INT_MIN, INT_MAX, gone.pid().value(), empty.value()}) {
      EXPECT_EQ(GiveTo(caller, Pid(pid)), ESRCH) << pid;
    }
    UseKernelDialect(caller);
  }
  EXPECT_EQ(Foreground(), empty);
}

TEST_P(Tctpgrp, TakesBackWhatItLentEvenFromAStranger) {
  const Puppet stranger = BackgroundJob();
  const Puppet child = InOwnGroup(caller.Fork());
  ASSERT_EQ(NewGroup(caller), 0);
  ASSERT_EQ(Join(stranger), 0);
  ASSERT_EQ(GiveTo(caller, child.pid()), 0);
  ASSERT_EQ(Join(stranger), 0);
  ASSERT_EQ(TakeBack(caller), 0);
  EXPECT_EQ(Foreground(), GroupOf(caller));
}

TEST_P(Tctpgrp, TakesBackFromItsDescendants) {
  const Puppet nested = caller.Fork();
  ASSERT_EQ(NewGroup(nested), 0);
  ForkStage(nested);
  ASSERT_EQ(TakeBack(caller), 0);
  EXPECT_EQ(Foreground(), GroupOf(caller));
}

TEST_P(Tctpgrp, TakesBackFromAGroupWithNoLiveMember) {
  LeaveTerminalWithVanishedGroup();
  EXPECT_EQ(TakeBack(caller), 0);
  ForegroundJob().Kill();
  EXPECT_EQ(TakeBack(caller), 0);
  ASSERT_EQ(NewGroup(ForegroundJob()), 0);
  EXPECT_EQ(TakeBack(caller), 0);
  EXPECT_EQ(Foreground(), GroupOf(caller));
}

using TctpgrpPid = SessionTest;

TEST_F(TctpgrpPid, MayBeAParentOrSiblingOnlyInTheKernelDialect) {
  const Puppet sibling = BackgroundJob();
  const Puppet job = ForegroundJob();
  EXPECT_EQ(GiveTo(job, leader.pid()), ESRCH);
  EXPECT_EQ(GiveTo(job, sibling.pid()), ESRCH);
  EXPECT_EQ(Foreground(), GroupOf(job));
  UseKernelDialect(job);
  for (const Puppet& other : {leader, sibling}) {
    EXPECT_EQ(GiveTo(job, other.pid()), 0);
    EXPECT_EQ(Foreground(), GroupOf(other));
  }
}

class BackgroundTctpgrp : public SessionTest {
 protected:
  void ExpectNotStopped() {
    EXPECT_EQ(TakeBack(job), 0);
    EXPECT_EQ(Foreground(), GroupOf(job));
    EXPECT_TRUE(job.Run(&posix::PendingSignals).empty());
  }

  void ExpectStopped(const Puppet& caller) {
    const Pgid holder = Foreground();
    caller.Begin([] { return tctpgrp(kTty, getpid()); });
    EXPECT_EQ(AwaitStop(leader, job), SIGTTOU);
    EXPECT_EQ(Foreground(), holder);
  }

  const Puppet job = BackgroundJob();
};

TEST_F(BackgroundTctpgrp, IsStoppedUntilItIsInTheForeground) {
  const Puppet child = InOwnGroup(job.Fork());
  const auto call = job.Begin([pid = child.pid().value()] { return ErrorOf(tctpgrp(kTty, pid)); });
  ASSERT_EQ(AwaitStop(leader, job), SIGTTOU);
  EXPECT_EQ(Foreground(), GroupOf(leader));
  SetForeground(GroupOf(job));
  ASSERT_TRUE(posix::Kill(job.pid(), SIGCONT).ok());
  EXPECT_EQ(call.Get(), 0);
  EXPECT_EQ(Foreground(), GroupOf(child));
}

TEST_F(BackgroundTctpgrp, IsStoppedWhereAStrangerIsAmongItsDescendants) {
  ForegroundJob();
  ForkStage(job);
  ExpectStopped(job);
}

TEST_F(BackgroundTctpgrp, IsStoppedOnceTheTerminalHasMovedOnFromItsLoan) {
  SetForeground(GroupOf(job));
  ASSERT_EQ(NewGroup(job), 0);
  SetForeground(GroupOf(leader));
  ExpectStopped(job);
}

TEST_F(BackgroundTctpgrp, DoesNotInheritItsParentsLoan) {
  SetForeground(GroupOf(job));
  ASSERT_EQ(NewGroup(job), 0);
  ForkStage(job);
  ExpectStopped(job.Fork());
}

TEST_F(BackgroundTctpgrp, TakesBackFromAStrangerInTheGroupThatItAllocated) {
  SetForeground(GroupOf(job));
  ASSERT_EQ(NewGroup(job), 0);
  ForkStage(leader);
  ExpectNotStopped();
}

TEST_F(BackgroundTctpgrp, GoesAheadWithSigttouIgnored) {
  Ignore(job, SIGTTOU);
  ExpectNotStopped();
}

TEST_F(BackgroundTctpgrp, GoesAheadWithSigttouBlocked) {
  Block(job, SIGTTOU);
  ExpectNotStopped();
}

TEST_F(BackgroundTctpgrp, GoesAheadInTheKernelDialect) {
  UseKernelDialect(job);
  ExpectNotStopped();
}

TEST_F(BackgroundTctpgrp, GetsEioWhenOrphaned) {
  const Puppet orphan = job.Fork();
  KillAndReap(leader, job);
  EXPECT_EQ(TakeBack(orphan), EIO);
  EXPECT_EQ(Foreground(), GroupOf(leader));
}

}  // namespace
}  // namespace gno::test
