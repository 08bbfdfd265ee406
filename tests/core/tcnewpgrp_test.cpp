// tcnewpgrp on the controlling terminal.
#include <sys/resource.h>

#include "tests/core/session.h"

namespace gno::test {
namespace {

IN_EVERY_POSITION(Tcnewpgrp);

TEST_P(Tcnewpgrp, GivesTheTerminalAnEmptyGroupAtOnce) {
  const Pgid own = GroupOf(caller);
  ASSERT_EQ(NewGroup(caller), 0);
  const Pgid group = Foreground();
  EXPECT_NE(group, own);
  EXPECT_EQ(caller.Run([] { return tcgetpgrp(kTty); }), group.value());
  EXPECT_EQ(posix::GroupExists(group), !FirstJoinerLeads());
  for (const posix::ProcessInfo& process : ProcessesInSession(terminal.session())) {
    EXPECT_FALSE(process.group == group && process.live());
  }
  EXPECT_EQ(GroupOf(caller), own);
  EXPECT_EQ(SessionOf(caller), terminal.session());
}

TEST_P(Tcnewpgrp, TheEmptyGroupSurvivesKeysAndSignals) {
  ASSERT_EQ(NewGroup(caller), 0);
  const Pgid group = Foreground();
  terminal.Type(std::string(kCtrlC).append(kCtrlBackslash).append(kCtrlZ).append("typed"));
  ASSERT_TRUE(terminal.Expect("typed"));
  for (const int signal : {SIGHUP, SIGSTOP, SIGCONT, SIGKILL}) {
    EXPECT_EQ(posix::Killpg(group, signal).ok(), !FirstJoinerLeads());
  }
  const Puppet stage = ForkStage(caller);
  EXPECT_EQ(GroupOf(stage), NameAfterJoin(group, stage));
}

TEST_P(Tcnewpgrp, OutOfProcessesIsEagain) {
  BecomeOrdinaryUser(caller);
  Limit(caller, RLIMIT_NPROC, 0);
  EXPECT_EQ(NewGroup(caller), EAGAIN);
  EXPECT_EQ(Foreground(), GroupOf(caller));
  EXPECT_EQ(TakeBack(caller), 0);
}

class BackgroundTcnewpgrp : public SessionTest {
 protected:
  void ExpectNotStopped() {
    EXPECT_EQ(NewGroup(job), 0);
    EXPECT_EQ(TableSeenBy(job)[Foreground()], std::pair(1, 0));
    EXPECT_TRUE(job.Run(&posix::PendingSignals).empty());
  }

  const Puppet job = BackgroundJob();
};

TEST_F(BackgroundTcnewpgrp, IsStoppedUntilItIsInTheForeground) {
  const auto call = job.Begin([] { return ErrorOf(tcnewpgrp(kTty)); });
  ASSERT_EQ(AwaitStop(leader, job), SIGTTOU);
  EXPECT_EQ(Foreground(), GroupOf(leader));
  EXPECT_EQ(DeadChildrenOf(job), 0);
  ASSERT_TRUE(posix::Kill(job.pid(), SIGCONT).ok());
  ASSERT_EQ(AwaitStop(leader, job), SIGTTOU);

  SetForeground(GroupOf(job));
  ASSERT_TRUE(posix::Kill(job.pid(), SIGCONT).ok());
  EXPECT_EQ(call.Get(), 0);
  EXPECT_EQ(TableSeenBy(job)[Foreground()], std::pair(1, 0));
}

TEST_F(BackgroundTcnewpgrp, IsStoppedEvenByAGroupOfItsOwnMaking) {
  SetForeground(GroupOf(job));
  ASSERT_EQ(NewGroup(job), 0);
  job.Begin([] { return tcnewpgrp(kTty); });
  EXPECT_EQ(AwaitStop(leader, job), SIGTTOU);
}

TEST_F(BackgroundTcnewpgrp, GoesAheadWithSigttouIgnored) {
  Ignore(job, SIGTTOU);
  ExpectNotStopped();
}

TEST_F(BackgroundTcnewpgrp, GoesAheadWithSigttouBlocked) {
  Block(job, SIGTTOU);
  ExpectNotStopped();
}

TEST_F(BackgroundTcnewpgrp, GoesAheadInTheKernelDialect) {
  UseKernelDialect(job);
  ExpectNotStopped();
}

TEST_F(BackgroundTcnewpgrp, GetsEintrAfterAHandlerWhichMayCallTheLibrary) {
  static volatile sig_atomic_t groups = 0;
  const auto call_with_handler = [] {
    struct sigaction action {};
    action.sa_handler = [](int) { groups = gno_pgrp_table(kTty, nullptr, 0); };
    sigaction(SIGTTOU, &action, nullptr);
    return ErrorOf(tcnewpgrp(kTty));
  };
  EXPECT_EQ(job.Run(call_with_handler), EINTR);
  EXPECT_EQ(job.Run([] { return groups; }), 2);
  EXPECT_EQ(Foreground(), GroupOf(leader));
}

TEST_F(BackgroundTcnewpgrp, GetsEioWhenOrphaned) {
  const Puppet orphan = job.Fork();
  KillAndReap(leader, job);
  EXPECT_EQ(NewGroup(orphan), EIO);
  EXPECT_EQ(Foreground(), GroupOf(leader));
}

}  // namespace
}  // namespace gno::test
