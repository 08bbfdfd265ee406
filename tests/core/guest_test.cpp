// The library as a guest in someone else's process.
#include <fcntl.h>
#include <sys/resource.h>

#include <array>

#include "tests/core/session.h"

namespace gno::test {
namespace {

// Goes down every path that starts a process or opens a file.
void UseEveryPath(const Session& session, const Puppet& caller) {
  EXPECT_EQ(NewGroup(caller, session.second_slave), 0);
  EXPECT_EQ(NewGroup(caller), 0);
  EXPECT_EQ(TakeBack(caller), 0);
  EXPECT_EQ(NewGroup(caller), 0);
  EXPECT_EQ(Join(caller), 0);
  EXPECT_FALSE(TableSeenBy(caller).empty());
  EXPECT_EQ(NewGroup(caller), 0);
}

IN_EVERY_POSITION(Guest);

TEST_P(Guest, RaisesNoSignalAndShowsNoChild) {
  Block(caller, SIGCHLD);
  Block(caller, SIGHUP);
  UseEveryPath(*this, caller);
  const posix::SignalSet allowed =
      HostHasHelpers() ? posix::SignalSet() : posix::SignalSet{SIGCHLD};
  EXPECT_TRUE((caller.Run(&posix::PendingSignals) - allowed).empty());
  EXPECT_EQ(caller.Run([] { return ErrorOf(wait(nullptr)); }), ECHILD);
}

TEST_P(Guest, ShowsNoChildAfterExec) {
  ASSERT_EQ(NewGroup(caller), 0);
  ExecCaller(caller, "wait");
  EXPECT_TRUE(terminal.Expect("wait: ECHILD\n"));
}

TEST_P(Guest, LeavesTheProgramsChildrenToIt) {
  const Puppet child = caller.Fork();
  child.Kill();
  UseEveryPath(*this, caller);
  EXPECT_EQ(GiveTo(caller, child.pid()), 0);
  EXPECT_EQ(caller.Reap(child), 128 + SIGKILL);
}

TEST_P(Guest, WorksWithSigchldIgnored) {
  Ignore(caller, SIGCHLD);
  UseEveryPath(*this, caller);
  const Pgid group = Foreground();
  const Puppet stage = ForkStage(caller);
  EXPECT_EQ(GroupOf(stage), NameAfterJoin(group, stage));
}

TEST_P(Guest, WorksWhenTheProgramReapsEveryKindOfChild) {
  NEEDS_HELPERS();
  ASSERT_EQ(NewGroup(caller), 0);
  ASSERT_GT(caller.Run([] { return waitpid(-1, nullptr, __WALL); }), 0);
  EXPECT_NE(GroupOf(ForkStage(caller)), GroupOf(caller));
  EXPECT_EQ(TakeBack(caller), 0);
  EXPECT_EQ(NewGroup(caller), 0);
}

TEST_P(Guest, ChangesNoDescriptorMaskOrHandler) {
  const auto signal_state = [] {
    std::array<posix::SignalSet, 3> masked_ignored_caught = {posix::BlockSignals({})};
    for (int signal = 1; signal <= posix::kLastSignal; ++signal) {
      struct sigaction action {};
      if (sigaction(signal, nullptr, &action) != 0 || action.sa_handler == SIG_DFL) continue;
      masked_ignored_caught[action.sa_handler == SIG_IGN ? 1 : 2].Add(signal);
    }
    return masked_ignored_caught;
  };
  const auto flags = [] { return fcntl(kTty, F_GETFL); };
  Block(caller, SIGUSR1);
  Ignore(caller, SIGUSR2);
  const auto before =
      std::tuple(OpenDescriptors(caller.pid()), caller.Run(signal_state), caller.Run(flags));
  UseEveryPath(*this, caller);
  EXPECT_EQ(std::tuple(OpenDescriptors(caller.pid()), caller.Run(signal_state), caller.Run(flags)),
            before);
}

TEST_P(Guest, LeavesErrnoAloneOnSuccess) {
  const auto errno_after_calls = [fd = second_slave] {
    errno = EDOM;
    return tcnewpgrp(fd) + tcnewpgrp(kTty) + settpgrp(kTty) + tctpgrp(kTty, getpid()) + errno;
  };
  EXPECT_EQ(caller.Run(errno_after_calls), EDOM);
}

// Reading the process list takes two descriptors, and renaming a group one, for the lock. It
// takes another to tell a keeper of the new name.
TEST_P(Guest, TheCommonPathsNeverReadTheProcessList) {
  const Puppet unlimited_stage = caller.Fork();
  const auto lowest_free = [] { return posix::Open("/dev/null", O_RDONLY)->get().value(); };
  Limit(caller, RLIMIT_NOFILE,
        FirstJoinerLeads() ? static_cast<unsigned>(caller.Run(lowest_free)) + 1 : 0);
  ASSERT_EQ(caller.Run([] { return ErrorOf(gno_pgrp_table(kTty, nullptr, 0)); }), EMFILE);
  // A group leader has to ask whether it has followers before it can lead a new group.
  if (!FirstJoinerLeads() || GetParam() != Position::kGroupLeader) {
    EXPECT_EQ(NewGroup(caller), 0);
    const bool must_ask = !HostHasHelpers() && !FirstJoinerLeads() && caller.pid() == leader.pid();
    EXPECT_EQ(Join(caller), must_ask ? EMFILE : 0);
    EXPECT_EQ(TakeBack(caller), 0);
  }
  EXPECT_EQ(NewGroup(caller), 0);
  const Puppet stage = FirstJoinerLeads() && !HostHasHelpers() ? unlimited_stage : caller.Fork();
  EXPECT_EQ(Join(stage), 0);
  EXPECT_EQ(TakeBack(caller), 0);
  EXPECT_EQ(GiveTo(caller, stage.pid()), 0);
  EXPECT_EQ(TakeBack(caller), 0);
}

using GuestOnASecondTerminal = SessionTest;

TEST_F(GuestOnASecondTerminal, LeavesTheProgramsLockOnItWhole) {
  ASSERT_EQ(leader.Run([fd = second_slave] { return lockf(fd, F_TLOCK, 0); }), 0);
  ASSERT_EQ(NewGroup(leader, second_slave), 0);
  EXPECT_EQ(lockf(second_slave, F_TEST, 1), -1);
}

}  // namespace
}  // namespace gno::test
