#include "tests/core/session.h"

#include <sys/resource.h>

#include <algorithm>
#include <array>

namespace gno::test {

Puppet Session::BackgroundJob() const {
  const Puppet job = leader.Fork();
  EXPECT_EQ(job.Run([] { return setpgid(0, 0); }), 0);
  return job;
}

Puppet Session::ForegroundJob() const {
  const Puppet job = BackgroundJob();
  SetForeground(GroupOf(job));
  return job;
}

Puppet Session::Caller(Position position) const {
  if (position == Position::kSessionLeader) return leader;
  return position == Position::kGroupLeader ? ForegroundJob() : ForegroundJob().Fork();
}

void Session::SetForeground(Pgid group) const {
  const auto hand_over = [group] {
    const posix::ScopedSignalBlock never_stopped({SIGTTOU});
    return tcsetpgrp(kTty, group.value());
  };
  EXPECT_EQ(leader.Run(hand_over), 0);
}

Pgid Session::LeaveTerminalWithVanishedGroup() const {
  KillAndReap(leader, ForegroundJob());
  EXPECT_FALSE(posix::GroupExists(Foreground()));
  return Foreground();
}

std::string PositionName(const testing::TestParamInfo<Position>& info) {
  if (info.param == Position::kSessionLeader) return "SessionLeader";
  return info.param == Position::kGroupLeader ? "GroupLeader" : "OrdinaryJob";
}

int ErrorOf(int result) {
  if (result == 0) return 0;
  return result == -1 && errno != 0 ? errno : -1;
}

int NewGroup(const Puppet& caller, int fd) {
  return caller.Run([fd] { return ErrorOf(tcnewpgrp(fd)); });
}

int Join(const Puppet& caller, int fd) {
  return caller.Run([fd] { return ErrorOf(settpgrp(fd)); });
}

int GiveTo(const Puppet& caller, Pid pid, int fd) {
  return caller.Run([fd, pid] { return ErrorOf(tctpgrp(fd, pid.value())); });
}

int TakeBack(const Puppet& caller, int fd) {
  return caller.Run([fd] { return ErrorOf(tctpgrp(fd, getpid())); });
}

int FirstError(std::initializer_list<int> errors) {
  const auto* const first = std::ranges::find_if(errors, [](int error) { return error != 0; });
  return first != errors.end() ? *first : 0;
}

Table TableSeenBy(const Puppet& caller, int fd) {
  struct Listing {
    std::array<gno_pgrp, 32> rows;
    int count;
  };
  const Listing answer = caller.Run([fd] {
    Listing seen{};
    seen.count = gno_pgrp_table(fd, seen.rows.data(), static_cast<int>(seen.rows.size()));
    return seen;
  });
  Table table;
  for (const gno_pgrp& row : answer.rows) {
    if (row.tty_refs + row.process_refs > 0)
      table[Pgid(row.pgid)] = {row.tty_refs, row.process_refs};
  }
  EXPECT_EQ(answer.count, static_cast<int>(table.size()));
  return table;
}

Pgid GroupOf(const Puppet& puppet) { return *posix::Getpgid(puppet.pid()); }
posix::Sid SessionOf(const Puppet& puppet) { return *posix::Getsid(puppet.pid()); }

size_t DeadChildrenOf(const Puppet& parent) {
  std::vector<posix::ProcessInfo> children = ChildrenOf(parent.pid());
  return std::erase_if(children, [](const posix::ProcessInfo& child) { return !child.live(); });
}

size_t ZombiesKeptBy(const Puppet& parent) {
  size_t kept = 0;
  size_t placeholders = 0;
  for (const posix::ProcessInfo& process : ProcessesInSession(SessionOf(parent))) {
    if (process.parent == parent.pid() && !process.live()) {
      ++(IsHelper(process.pid) && process.group != GroupLedBy(process.pid) ? placeholders : kept);
    } else if (process.zombie && IsHelper(process.parent)) {
      ++kept;
    }
  }
  return kept + placeholders - (placeholders > 0 && FirstJoinerLeads() ? 1 : 0);
}

bool FirstJoinerLeads() { return gno_get_naming() == GNO_NAMING_LEADER; }

Pgid NameAfterJoin(Pgid empty, const Puppet& first) {
  return FirstJoinerLeads() ? GroupLedBy(first.pid()) : empty;
}

Puppet ForkStage(const Puppet& parent) {
  const Puppet stage = parent.Fork();
  EXPECT_EQ(Join(stage), 0);
  return stage;
}

void KillAndReap(const Puppet& parent, const Puppet& child) {
  child.Kill();
  EXPECT_EQ(parent.Reap(child), 128 + SIGKILL);
}

int AwaitStop(const Puppet& parent, const Puppet& child) {
  return parent.Run([pid = child.pid()] { return posix::Wait(pid, WSTOPPED)->value; });
}

void UseKernelDialect(const Puppet& puppet) {
  EXPECT_NE(puppet.Run([] { return gno_set_dialect(GNO_DIALECT_KERNEL); }), -1);
}

void UseNaming(const Puppet& puppet, int naming) {
  EXPECT_NE(puppet.Run([naming] { return gno_set_naming(naming); }), -1);
}

void Ignore(const Puppet& puppet, int signal) {
  EXPECT_TRUE(puppet.Run([signal] { return std::signal(signal, SIG_IGN) != SIG_ERR; }));
}

void Block(const Puppet& puppet, int signal) {
  puppet.Run([signal] { return posix::BlockSignals({signal}); });
}

void Limit(const Puppet& puppet, int resource, unsigned limit) {
  const auto lower = [resource, limit] {
    const rlimit both{limit, limit};
    return setrlimit(resource, &both);
  };
  EXPECT_EQ(puppet.Run(lower), 0);
}

void BecomeOrdinaryUser(const Puppet& puppet) {
  constexpr uid_t kNobody = 65534;
  if (geteuid() != 0) return;
  EXPECT_TRUE(puppet.Run([] { return setgid(kNobody) == 0 && setuid(kNobody) == 0; }));
}

void ExecCaller(const Puppet& puppet, const char* first, const char* second) {
  puppet.Begin([=] { return execl(GNO_BIN_DIR "/caller", "caller", first, second, nullptr); });
}

}  // namespace gno::test
