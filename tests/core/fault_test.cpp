// Each host call under each of the library's paths is failed in turn.
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>

#include "posix/fixed_text.h"
#include "tests/core/session.h"
#include "tests/harness/fault_injector.h"

namespace gno::test {
namespace {

// A call that is ready to be made, and the sign that it worked.
struct Attempt {
  Puppet caller;
  std::function<int()> call;
  std::function<bool()> worked;
};

auto StateOf(const Session& session, const Puppet& caller) {
  return std::tuple(session.Foreground(), session.second.ForegroundGroup(), GroupOf(caller),
                    SessionOf(caller), ZombiesKeptBy(caller));
}

auto BelongingsOf(const Puppet& caller) {
  return std::pair(OpenDescriptors(caller.pid()),
                   caller.Run([] { return posix::BlockSignals({}); }));
}

// These come last in their paths, after a step that cannot be undone. The host has no cause of its
// own to refuse them there, short of a hangup.
bool IsPastReturn(const FailedCall& call, const Session& session, Pgid foreground_before) {
  return (call.number == SYS_ioctl && call.arguments[1] == TIOCSCTTY && IsAlive(call.caller)) ||
         (call.number == SYS_setpgid && session.Foreground() != foreground_before);
}

// True if a call was failed.
bool Try(Attempt (*prepare)(Session&), Fault fault) {
  Session session;
  const auto [caller, call, worked] = prepare(session);
  const auto state = StateOf(session, caller);
  const auto belongings = BelongingsOf(caller);

  FaultInjector injector(caller.pid(), fault);
  const int error = call();
  const std::optional<FailedCall> failed = injector.Stop();
  SCOPED_TRACE(testing::PrintToString(failed));

  EXPECT_EQ(BelongingsOf(caller), belongings);
  if (error != 0) {
    EXPECT_TRUE(failed);
    EXPECT_EQ(error, failed && failed->number == SYS_mmap ? ENOMEM : fault.error);
    if (failed && !IsPastReturn(*failed, session, std::get<0>(state))) {
      EXPECT_EQ(StateOf(session, caller), state);
    }
    EXPECT_EQ(call(), 0) << "a second try";
  }
  EXPECT_TRUE(worked());

  // Whatever the call still holds must go once the terminal has moved on.
  session.SetForeground(GroupOf(session.leader));
  EXPECT_EQ(Join(caller, -1), EBADF);
  EXPECT_EQ(ZombiesKeptBy(caller), 0);
  return failed.has_value();
}

class Faults : public testing::Test {
 protected:
  void SetUp() override {
    if (const auto obstacle = FaultInjector::Obstacle()) GTEST_SKIP() << *obstacle;
  }

  static void FailEachCall(Attempt (*prepare)(Session&)) {
    ForEachFault([prepare](Fault fault) { return Try(prepare, fault); });
  }
};

bool HasEmptyGroup(const Session& session) {
  return posix::GroupExists(session.Foreground()) != FirstJoinerLeads() &&
         TableSeenBy(session.leader)[session.Foreground()] == std::pair(1, 0);
}

Attempt Allocating(Session& session, const Puppet& caller) {
  return {caller, [=] { return NewGroup(caller); },
          [&session, before = session.Foreground()] {
            return (session.Foreground() != before || FirstJoinerLeads()) && HasEmptyGroup(session);
          }};
}

Attempt Joining(const Terminal& terminal, const Puppet& caller, int fd = kTty) {
  return {caller, [=] { return Join(caller, fd); },
          [&terminal, caller] { return terminal.ForegroundGroup() == GroupOf(caller); }};
}

Attempt Giving(Session& session, const Puppet& caller, const Puppet& taker) {
  return {caller, [=] { return GiveTo(caller, taker.pid()); },
          [&session, taker] { return session.Foreground() == GroupOf(taker); }};
}

// A foreground job that has given the terminal an empty group.
Puppet Lender(const Session& session) {
  const Puppet job = session.ForegroundJob();
  EXPECT_EQ(NewGroup(job), 0);
  return job;
}

TEST_F(Faults, TcnewpgrpWithTheTraceOn) {
  FailEachCall([](Session& session) {
    EXPECT_EQ(session.leader.Run([] { return setdebug(dbgSYSCALL); }), 0);
    return Allocating(session, session.leader);
  });
}

TEST_F(Faults, TcnewpgrpThatReplacesAnEmptyGroup) {
  FailEachCall([](Session& session) {
    UseKernelDialect(session.leader);
    return Allocating(session, Lender(session));
  });
}

TEST_F(Faults, SettpgrpByTheAllocator) {
  FailEachCall([](Session& session) { return Joining(session.terminal, Lender(session)); });
}

TEST_F(Faults, SettpgrpByTheFirstStage) {
  FailEachCall([](Session& session) {
    const Puppet lender = Lender(session);
    Attempt attempt = Joining(session.terminal, lender.Fork());
    // The lender lets its anchor go, so that none is left to be taken for the stage's.
    attempt.worked = [joined = attempt.worked, lender] {
      return joined() && TakeBack(lender) == 0;
    };
    return attempt;
  });
}

TEST_F(Faults, SettpgrpIntoAVanishedGroup) {
  FailEachCall([](Session& session) {
    session.LeaveTerminalWithVanishedGroup();
    return Joining(session.terminal, session.leader.Fork());
  });
}

TEST_F(Faults, SettpgrpByASessionLeaderThatAllocated) {
  FailEachCall([](Session& session) {
    EXPECT_EQ(NewGroup(session.leader), 0);
    return Joining(session.terminal, session.leader);
  });
}

TEST_F(Faults, SettpgrpByASessionLeaderThatMustCountMembers) {
  FailEachCall([](Session& session) {
    const Puppet zombie = session.BackgroundJob().Fork();
    EXPECT_EQ(zombie.Run([] { return setpgid(0, 0); }), 0);
    session.SetForeground(GroupOf(zombie));
    zombie.Kill();
    return Joining(session.terminal, session.leader);
  });
}

TEST_F(Faults, SettpgrpOnAnUnownedTerminalByAGroupLeader) {
  FailEachCall([](Session& session) {
    const Puppet job = session.BackgroundJob();
    const posix::FixedText<64> path(session.second.slave_path());
    const int write_only = job.Run([path] { return open(path.c_str(), O_WRONLY | O_NOCTTY); });
    return Joining(session.second, job, write_only);
  });
}

TEST_F(Faults, SettpgrpOnAnUnownedMaster) {
  FailEachCall([](Session& session) {
    return Joining(session.second, session.leader.Fork(), session.second_master);
  });
}

TEST_F(Faults, TcnewpgrpOnAnUnownedTerminal) {
  FailEachCall([](Session& session) {
    return Attempt{session.leader, [&] { return NewGroup(session.leader, session.second_slave); },
                   [&] { return Join(session.leader.Fork(), session.second_slave) == 0; }};
  });
}

TEST_F(Faults, TctpgrpThatTakesBackALoan) {
  FailEachCall([](Session& session) {
    const Puppet job = Lender(session);
    return Giving(session, job, job);
  });
}

TEST_F(Faults, TctpgrpFromAVanishedGroupToAGrandchild) {
  FailEachCall([](Session& session) {
    session.LeaveTerminalWithVanishedGroup();
    return Giving(session, session.leader, session.BackgroundJob().Fork());
  });
}

TEST_F(Faults, TctpgrpThatMustCountMembers) {
  FailEachCall([](Session& session) {
    session.ForegroundJob();
    return Giving(session, session.leader, session.leader);
  });
}

TEST_F(Faults, PgrpTable) {
  FailEachCall([](Session& session) {
    const Puppet job = Lender(session);
    const auto count = [] { return ErrorOf(gno_pgrp_table(kTty, nullptr, 0) == 3 ? 0 : -1); };
    return Attempt{job, [=] { return job.Run(count); }, [&] { return HasEmptyGroup(session); }};
  });
}

}  // namespace
}  // namespace gno::test
