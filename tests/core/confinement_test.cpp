// Callers with less of the host: no privilege, no /proc or one that hides, no /dev, or a PID
// namespace.
#include <sched.h>
#include <sys/mount.h>
#include <sys/prctl.h>

#include "tests/core/session.h"

namespace gno::test {
namespace {

// Uses 4, 1 and 2, as the puppet itself sees them.
void ExpectAShellWorks(const Puppet& shell) {
  const auto in_foreground = [] { return tcgetpgrp(kTty) == getpgrp() && getpgrp() > 0; };
  ASSERT_EQ(NewGroup(shell), 0);
  ASSERT_EQ(Join(shell), 0);
  ASSERT_EQ(NewGroup(shell), 0);
  const Puppet stage = ForkStage(shell);
  EXPECT_TRUE(stage.Run(in_foreground));
  ASSERT_EQ(TakeBack(shell), 0);
  EXPECT_FALSE(stage.Run(in_foreground));
  ASSERT_EQ(GiveTo(shell, stage.pid()), 0);
  EXPECT_TRUE(stage.Run(in_foreground));
  ASSERT_EQ(TakeBack(shell), 0);
  EXPECT_TRUE(shell.Run(in_foreground));
}

int TableError(const Puppet& caller) {
  return caller.Run([] { return ErrorOf(gno_pgrp_table(kTty, nullptr, 0)); });
}

IN_EVERY_POSITION(OrdinaryUser);

TEST_P(OrdinaryUser, NeedsNoPrivilege) {
  BecomeOrdinaryUser(caller);
  ExpectAShellWorks(caller);
  EXPECT_EQ(TableSeenBy(caller), TableSeenBy(leader));
  EXPECT_EQ(Join(caller.Fork(), second_slave), 0);
}

// The leader, and so each of its children, has mounts of its own.
class Confined : public SessionTest {
 protected:
  void SetUp() override {
    const int error = leader.Run([] { return ErrorOf(unshare(CLONE_NEWUSER | CLONE_NEWNS)); });
    if (error != 0) GTEST_SKIP() << "no user namespaces here: " << posix::Error{error}.Describe();
    if (!Cover("/mnt")) GTEST_SKIP() << "this host lets a user namespace mount nothing";
  }

  bool Cover(const char* directory) const {
    return leader.Run([directory] { return mount("none", directory, "tmpfs", 0, nullptr); }) == 0;
  }

  // The first process of a new PID namespace, in its parent's group.
  static Puppet ForkInit(const Puppet& parent) {
    EXPECT_EQ(parent.Run([] { return ErrorOf(unshare(CLONE_NEWPID)); }), 0);
    return parent.Fork();
  }
};

TEST_F(Confined, WithoutProcTheCommonPathsWork) {
  ASSERT_TRUE(Cover("/proc"));
  ExpectAShellWorks(leader);
  ExpectAShellWorks(ForegroundJob());
  LeaveTerminalWithVanishedGroup();
  EXPECT_EQ(Join(leader.Fork()), 0);
  EXPECT_EQ(Join(BackgroundJob(), second_slave), 0);
}

TEST_F(Confined, WithoutProcTheRestErrsOnTheSafeSide) {
  ASSERT_TRUE(Cover("/proc"));
  const Puppet job = ForegroundJob();
  const Puppet child = job.Fork();
  EXPECT_EQ(TableError(job), ENOSYS);
  EXPECT_EQ(GiveTo(job, child.Fork().pid()), ENOSYS);
  ASSERT_EQ(NewGroup(child), 0);
  if (FirstJoinerLeads()) ForkStage(child).Kill();  // A provisional group is known to be empty.
  EXPECT_EQ(Join(leader), EPERM);
  job.Begin([] { return tctpgrp(kTty, getpid()); });
  EXPECT_EQ(AwaitStop(leader, job), SIGTTOU);
}

TEST_F(Confined, WithoutDevTheCallsDoWithoutLocks) {
  ASSERT_TRUE(Cover("/dev"));
  ExpectAShellWorks(leader);
  LeaveTerminalWithVanishedGroup();
  EXPECT_EQ(Join(leader.Fork()), 0);
  EXPECT_EQ(Join(BackgroundJob(), second_slave), 0);
}

TEST_F(Confined, InAPidNamespaceAShellWorksOnceItHasAGroupInside) {
  const Puppet init = ForkInit(ForegroundJob());
  ASSERT_EQ(init.Run(&getpid), 1);
  ExpectAShellWorks(init);
  EXPECT_EQ(TableError(init), ENOSYS) << "/proc is the outer namespace's";
}

// In any group but its own it could never finish exiting.
TEST_F(Confined, InAPidNamespaceTheFirstProcessNeverJoinsAnothersGroup) {
  const Puppet job = ForegroundJob();
  const Puppet init = ForkInit(job);
  ASSERT_EQ(NewGroup(init), 0);
  ASSERT_EQ(Join(init), 0);
  ASSERT_EQ(NewGroup(init), 0);
  ForkStage(init);
  EXPECT_EQ(Join(init), EPERM);
  EXPECT_EQ(init.Run(&getpgrp), 1);
  KillAndReap(job, init);
}

TEST_F(Confined, InAPidNamespaceTheFirstProcessCanOwnATerminal) {
  const Puppet init = ForkInit(ForegroundJob());
  ASSERT_EQ(init.Run([fd = second_slave] { return settpgrp(fd) + dup2(fd, kTty); }), 0);
  ExpectAShellWorks(init);
  if (init.Run([] { return mount("proc", "/proc", "proc", 0, nullptr); }) != 0) {
    GTEST_SKIP() << "this host lets a user namespace mount no /proc";
  }
  const Table table = TableSeenBy(init);
  EXPECT_EQ(table.size(), 2);
  EXPECT_EQ(table.at(Pgid(1)), std::pair(1, 1));
}

TEST_F(Confined, AGroupOutsideThePidNamespaceCannotBeNamed) {
  const Puppet init = ForkInit(ForegroundJob());
  ASSERT_EQ(NewGroup(init), 0);
  EXPECT_EQ(TakeBack(init), EPERM);
  ASSERT_EQ(Join(init), 0);
  SetForeground(GroupOf(leader));
  EXPECT_EQ(Join(init), EPERM);
}

TEST_F(Confined, InAPidNamespaceABackgroundCallerIsStillStopped) {
  for (int (*call)() : {+[] { return tcnewpgrp(kTty); }, +[] { return tctpgrp(kTty, getpid()); }}) {
    const Puppet job = BackgroundJob();
    ForkInit(job).Fork().Begin(call);
    EXPECT_EQ(AwaitStop(leader, job), SIGTTOU);
    EXPECT_EQ(Foreground(), GroupOf(leader));
  }
}

class Hidepid : public Confined, public testing::WithParamInterface<const char*> {
 protected:
  // Root's group sees everything, and a process that cannot dump core is seen by no other.
  void SetUp() override {
    BecomeOrdinaryUser(leader);
    ASSERT_EQ(leader.Run([] { return prctl(PR_SET_DUMPABLE, 1); }), 0);
    Confined::SetUp();
  }
};

TEST_P(Hidepid, AGroupWhoseMembersAreHiddenIsNotEmpty) {
  const Puppet init = ForkInit(ForegroundJob());
  ASSERT_EQ(init.Run([fd = second_slave] { return settpgrp(fd) + dup2(fd, kTty); }), 0);
  if (init.Run([mode = GetParam()] { return mount("proc", "/proc", "proc", 0, mode); }) != 0) {
    GTEST_SKIP() << "this host lets a user namespace mount no /proc";
  }
  const Puppet visible = init.Fork();
  ASSERT_EQ(FirstError({NewGroup(visible), Join(visible)}), 0);
  const Puppet hidden = ForkStage(init);
  const Pgid group(hidden.Run(&getpgrp));
  ASSERT_EQ(hidden.Run([] { return prctl(PR_SET_DUMPABLE, 0); }), 0);
  ASSERT_TRUE(init.Run([pid = hidden.pid()] { return posix::InspectProcess(pid).Is(ESRCH); }));
  EXPECT_EQ(TableSeenBy(init)[group], std::pair(1, 2));

  const auto leave = []() -> int { _exit(0); };
  visible.Begin(leave);
  ASSERT_TRUE(init.Run([pid = visible.pid()] { return posix::Wait(pid, WEXITED | WNOWAIT).ok(); }));
  EXPECT_EQ(Join(init), EPERM) << "beside a zombie that shows";
  init.Reap(visible);
  EXPECT_EQ(Join(init), EPERM) << "alone";
  hidden.Begin(leave);
  init.Reap(hidden);
  EXPECT_EQ(Join(init), 0);
}

INSTANTIATE_TEST_SUITE_P(Modes, Hidepid, testing::Values("hidepid=1", "hidepid=2"));

}  // namespace
}  // namespace gno::test
