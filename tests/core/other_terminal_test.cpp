// Terminals that no session owns, and those of another session.
#include <fcntl.h>
#include <sys/stat.h>

#include "posix/fixed_text.h"
#include "posix/terminal.h"
#include "tests/core/session.h"

namespace gno::test {
namespace {

IN_EVERY_POSITION(OtherTerminal);

TEST_P(OtherTerminal, TcnewpgrpOnAnUnownedOneChangesNothingYet) {
  const Table before = TableSeenBy(caller);
  for (const int fd : {second_slave, second_master}) {
    EXPECT_EQ(NewGroup(caller, fd), 0);
    EXPECT_EQ(second.ForegroundGroup(), Pgid());
    EXPECT_EQ(TableSeenBy(caller, fd), Table());
  }
  EXPECT_EQ(TableSeenBy(caller), before);
  EXPECT_EQ(DeadChildrenOf(caller), 0);
  EXPECT_TRUE(posix::CheckTerminal(second.slave()).ok()) << "it was hung up";
}

TEST_P(OtherTerminal, AnotherSessionsIsEperm) {
  const Puppet owner = leader.Fork();
  ASSERT_EQ(Join(owner, second_slave), 0);
  const Table before = TableSeenBy(caller);
  for (const int fd : {second_slave, second_master}) {
    EXPECT_EQ(NewGroup(caller, fd), EPERM);
    EXPECT_EQ(Join(caller, fd), EPERM);
    EXPECT_EQ(TakeBack(caller, fd), EPERM);
  }
  EXPECT_EQ(SessionOf(caller), terminal.session());
  EXPECT_EQ(TableSeenBy(caller), before);
  EXPECT_EQ(second.ForegroundGroup(), GroupOf(owner));
  EXPECT_EQ(DeadChildrenOf(caller), 0);
}

using FormerTerminal = SessionTest;

TEST_F(FormerTerminal, IsAnotherSessionsThoughItHoldsTheIdOfTheCallersGroup) {
  const Puppet owner = leader.Fork();
  ASSERT_EQ(Join(owner, second_slave), 0);
  const Puppet leaver = owner.Fork();
  ASSERT_TRUE(leaver.Run([tty = second_slave] {
    signal(SIGTTOU, SIG_IGN);
    return setpgid(0, 0) == 0 && tcsetpgrp(tty, getpid()) == 0;
  }));
  ASSERT_TRUE(leaver.Run([] { return setpgid(0, getsid(0)) == 0 && setsid() > 0; }));
  EXPECT_EQ(NewGroup(leaver, second_master), EPERM);
  EXPECT_EQ(Join(leaver, second_master), EPERM);
  EXPECT_EQ(TakeBack(leaver, second_master), EPERM);
}

class UnownedTerminal : public SessionTest {
 protected:
  void ExpectStartsSession(const Puppet& caller, int fd) {
    ASSERT_EQ(Join(caller, fd), 0);
    EXPECT_EQ(LeaderOf(SessionOf(caller)), caller.pid());
    EXPECT_EQ(*posix::Tcgetsid(second.master()), SessionOf(caller));
    EXPECT_EQ(TableSeenBy(caller, fd), (Table{{GroupOf(caller), {1, 1}}}));
    EXPECT_EQ(DeadChildrenOf(caller), 0);
  }

  int OpenSlave(const Puppet& caller, int flags) {
    const posix::FixedText<64> path(second.slave_path());
    return caller.Run([=] { return open(path.c_str(), flags | O_NOCTTY); });
  }
};

TEST_F(UnownedTerminal, SettpgrpStartsASession) {
  ExpectStartsSession(leader.Fork(), second_slave);
}

TEST_F(UnownedTerminal, EvenForAGroupLeader) { ExpectStartsSession(ForegroundJob(), second_slave); }

// The new group has the id of the one that the caller led.
TEST_F(UnownedTerminal, LeavesTheOldTerminalAnEmptyGroup) {
  const Puppet caller = ForegroundJob();
  ExpectStartsSession(caller, second_slave);
  EXPECT_NE(Foreground(), GroupOf(caller));
  EXPECT_FALSE(posix::GroupExists(Foreground()));
}

TEST_F(UnownedTerminal, EvenForASessionLeaderWithNoTerminal) {
  const Puppet caller = leader.Fork();
  ASSERT_GT(caller.Run(&setsid), 0);
  ExpectStartsSession(caller, second_slave);
}

TEST_F(UnownedTerminal, EvenForACallerThatHoldsAnEmptyGroupElsewhere) {
  const Puppet caller = ForegroundJob();
  ASSERT_EQ(NewGroup(caller), 0);
  ExpectStartsSession(caller, second_slave);
}

TEST_F(UnownedTerminal, ThroughItsMaster) { ExpectStartsSession(leader.Fork(), second_master); }

TEST_F(UnownedTerminal, ThroughAReadOnlyDescriptor) {
  const Puppet caller = leader.Fork();
  ExpectStartsSession(caller, OpenSlave(caller, O_RDONLY));
}

TEST_F(UnownedTerminal, ThroughAWriteOnlyDescriptor) {
  const Puppet caller = leader.Fork();
  const int fd = OpenSlave(caller, O_WRONLY);
  ASSERT_EQ(fchmod(second_slave, 0666), 0);
  BecomeOrdinaryUser(caller);  // The host lets root do this anyway.
  ExpectStartsSession(caller, fd);
}

TEST_F(UnownedTerminal, AgainOnceItsOwnerHasGone) {
  const Puppet first = leader.Fork();
  ASSERT_EQ(Join(first, second_slave), 0);
  KillAndReap(leader, first);
  ExpectStartsSession(leader.Fork(), second_slave);
}

TEST_F(UnownedTerminal, CallersAtOnceDoNotTakeEachOtherForOwners) {
  const int read_only = OpenSlave(leader, O_RDONLY);
  std::vector<Puppet::Pending<int>> calls;
  for (const int fd : {read_only, read_only, second_slave, second_master}) {
    calls.push_back(leader.Fork().Begin([fd] {
      int error = 0;
      for (int round = 0; round < 200 && error == 0; ++round) error = ErrorOf(tcnewpgrp(fd));
      return error;
    }));
  }
  for (const auto& call : calls) EXPECT_EQ(call.Get(), 0);
}

TEST_F(UnownedTerminal, OfSiblingsThatRaceForItTheLoserKeepsItsSession) {
  for (int round = 0; round < 50; ++round) {
    const Puppet one = leader.Fork();
    const Puppet other = leader.Fork();
    const auto call = one.Begin([fd = second_master] { return ErrorOf(settpgrp(fd)); });
    const int other_error = Join(other, second_slave);
    ASSERT_EQ(call.Get(), other_error == 0 ? EPERM : 0);
    ASSERT_EQ(SessionOf(other_error == 0 ? one : other), terminal.session());
    KillAndReap(leader, one);
    KillAndReap(leader, other);
  }
}

}  // namespace
}  // namespace gno::test
