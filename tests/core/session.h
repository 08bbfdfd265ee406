// The stage for libgno's tests: a session of puppets on a real pty, and the calls as steps.
#pragma once

#include <gtest/gtest.h>
#include <unistd.h>

#include <csignal>
#include <map>
#include <utility>

#include "gno/gno.h"
#include "posix/process.h"
#include "posix/signals.h"
#include "tests/harness/processes.h"
#include "tests/harness/puppet.h"

namespace gno::posix {

template <typename Tag>
void PrintTo(Id<Tag> id, std::ostream* out) {
  *out << id.value();
}

}  // namespace gno::posix

namespace gno::test {

using posix::Pgid;
using posix::Pid;

// Every puppet's descriptor for the session's terminal.
inline constexpr int kTty = 0;

enum class Position { kOrdinaryJob, kGroupLeader, kSessionLeader };

struct Session {
  ~Session() {
    EndSession(terminal.session());
    EndAllDescendants();
  }

  // Children of the leader, each leading a group of its own.
  Puppet BackgroundJob() const;
  Puppet ForegroundJob() const;
  // A process in the foreground.
  Puppet Caller(Position position) const;

  Pgid Foreground() const { return terminal.ForegroundGroup(); }
  // Both use the host's own calls. The second returns a group that has since lost its last member.
  void SetForeground(Pgid group) const;
  Pgid LeaveTerminalWithVanishedGroup() const;

  Terminal terminal;
  // No session owns this one. The puppets have both its descriptors.
  Terminal second;
  const int second_slave = second.slave().value();
  const int second_master = second.master().value();
  const Puppet leader = Puppet::Lead(terminal);
};

class SessionTest : public testing::Test, public Session {};

// Runs once with `caller` in each position: see IN_EVERY_POSITION.
class PositionTest : public SessionTest, public testing::WithParamInterface<Position> {
 protected:
  const Puppet caller = Caller(GetParam());
};

std::string PositionName(const testing::TestParamInfo<Position>& info);

#define IN_EVERY_POSITION(Suite)                                                                 \
  typedef PositionTest Suite;                                                                    \
  INSTANTIATE_TEST_SUITE_P(                                                                      \
      As, Suite,                                                                                 \
      testing::Values(Position::kOrdinaryJob, Position::kGroupLeader, Position::kSessionLeader), \
      PositionName)

// For a test of something that docs/hosts.md lists as given up where there are no helpers.
#define NEEDS_HELPERS() \
  if (!HostHasHelpers()) GTEST_SKIP() << "here libgno uses a keeper"

// Zero for 0, and errno for -1.
int ErrorOf(int result);

// Each has the puppet make the call, and returns ErrorOf it.
int NewGroup(const Puppet& caller, int fd = kTty);
int Join(const Puppet& caller, int fd = kTty);
int GiveTo(const Puppet& caller, Pid pid, int fd = kTty);
int TakeBack(const Puppet& caller, int fd = kTty);

// For calls made one after the other.
int FirstError(std::initializer_list<int> errors);

// Each group's terminal and process references.
using Table = std::map<Pgid, std::pair<int, int>>;
Table TableSeenBy(const Puppet& caller, int fd = kTty);

Pgid GroupOf(const Puppet& puppet);
posix::Sid SessionOf(const Puppet& puppet);
// The library's own zombies, and the program's.
size_t DeadChildrenOf(const Puppet& parent);
// The same, less the one that the leader naming may keep, and with those of the session's keepers.
size_t ZombiesKeptBy(const Puppet& parent);

// CTest runs these tests under each naming.
bool FirstJoinerLeads();
// What a group that was empty is called once `first` has joined it.
Pgid NameAfterJoin(Pgid empty, const Puppet& first);

// A new child of `parent` that has called settpgrp.
Puppet ForkStage(const Puppet& parent);
void KillAndReap(const Puppet& parent, const Puppet& child);
// Waits for a child to stop, and returns the signal.
int AwaitStop(const Puppet& parent, const Puppet& child);

void UseKernelDialect(const Puppet& puppet);
void UseNaming(const Puppet& puppet, int naming);
void Ignore(const Puppet& puppet, int signal);
void Block(const Puppet& puppet, int signal);
void Limit(const Puppet& puppet, int resource, unsigned limit);
// Does nothing where the tests run as one already.
void BecomeOrdinaryUser(const Puppet& puppet);

// The puppet becomes caller.c, with these arguments.
void ExecCaller(const Puppet& puppet, const char* first, const char* second = nullptr);

}  // namespace gno::test
