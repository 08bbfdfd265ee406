// The keeper. On the Linux back end, a sandbox that refuses helpers brings it about.
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

#include "posix/fd.h"
#include "tests/core/session.h"

namespace gno::test {
namespace {

// EPERM for any clone that asks for no exit signal.
bool ForbidHelpers() {
  sock_filter steps[] = {
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr)),
      BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_clone, 0, 3),
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, args)),
      BPF_JUMP(BPF_JMP | BPF_JSET | BPF_K, CSIGNAL | CLONE_THREAD, 1, 0),
      BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | EPERM),
      BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
  };
  const sock_fprog filter{std::size(steps), steps};
  return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
         prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0;
}

class Keeper : public SessionTest {
 protected:
  void SetUp() override {
    if (HostHasHelpers() && !leader.Run(&ForbidHelpers)) GTEST_SKIP() << "no seccomp here";
    user = ForegroundJob();
  }

  std::vector<Pid> Keepers() const {
    std::vector<Pid> found;
    for (const posix::ProcessInfo& process : ProcessesInSession(terminal.session())) {
      if (!process.live() && !process.zombie) found.push_back(process.pid);
    }
    return found;
  }

  bool KeeperEnds() const {
    return Eventually([this] { return Keepers().empty(); });
  }

  Puppet user = leader;
};

TEST_F(Keeper, StartsWithTheFirstGroupServesTheRestAndIsNoChild) {
  ASSERT_EQ(FirstError({TakeBack(user), Join(user)}), 0);
  EXPECT_TRUE(Keepers().empty());
  ASSERT_EQ(NewGroup(user), 0);
  const std::vector<Pid> first = Keepers();
  ASSERT_EQ(first.size(), 1);
  ASSERT_EQ(FirstError({TakeBack(user), NewGroup(user)}), 0);
  EXPECT_EQ(Keepers(), first);
  EXPECT_EQ(user.Run([] { return ErrorOf(wait(nullptr)); }), ECHILD);
}

TEST_F(Keeper, HoldsNoneOfItsUsersDescriptors) {
  const auto pipe_ends_with_its_writer = [] {
    posix::Result<posix::PipeEnds> pipe = posix::Pipe();
    const int high = dup2(pipe->write.get().value(), 700);
    pipe->write.Reset();
    char byte = 0;
    return high > 0 && tcnewpgrp(kTty) == 0 && close(high) == 0 &&
           read(pipe->read.get().value(), &byte, 1) == 0;
  };
  EXPECT_TRUE(user.Run(pipe_ends_with_its_writer));
}

TEST_F(Keeper, EndsWithItsUserEvenOneThatNobodyReaps) {
  ASSERT_EQ(NewGroup(user), 0);
  const Pgid group = Foreground();
  user.Kill();
  EXPECT_TRUE(KeeperEnds());
  EXPECT_FALSE(posix::GroupExists(group));
}

TEST_F(Keeper, RetiresWhenIdleAndIsHiredAgain) {
  ASSERT_EQ(FirstError({NewGroup(user), TakeBack(user)}), 0);
  ASSERT_TRUE(KeeperEnds());
  ASSERT_EQ(NewGroup(user), 0);
  EXPECT_EQ(Keepers().size(), 1);
}

TEST_F(Keeper, OneThatIsStoppedOrKilledDoesNotFailTheNextCall) {
  for (const int signal : {SIGSTOP, SIGKILL, SIGTERM}) {
    ASSERT_EQ(NewGroup(user), 0);
    ASSERT_TRUE(posix::Kill(Keepers().at(0), signal).ok());
    ASSERT_EQ(FirstError({TakeBack(user), NewGroup(user)}), 0);
    const Puppet stage = ForkStage(user);
    EXPECT_EQ(GroupOf(stage), Foreground());
    ASSERT_EQ(TakeBack(user), 0);
  }
}

TEST_F(Keeper, ALoanHoldsWhenAStrangerJoins) {
  ASSERT_EQ(NewGroup(user), 0);
  KillAndReap(leader, ForkStage(leader));
  ForkStage(leader);
  EXPECT_EQ(TakeBack(user), 0);
}

TEST_F(Keeper, AForkTriesForASecondTerminal) {
  const Puppet owner = user.Fork();
  Ignore(owner, SIGCHLD);
  ASSERT_EQ(FirstError({NewGroup(owner, second_slave), Join(owner, second_slave)}), 0);
  EXPECT_EQ(second.ForegroundGroup(), GroupOf(owner));
  Ignore(user, SIGCHLD);
  EXPECT_EQ(NewGroup(user, second_slave), EPERM);
}

}  // namespace
}  // namespace gno::test
