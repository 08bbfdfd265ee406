#include "posix/process_list.h"

#include "posix/helper_process.h"
#include "posix/process_list/proc_file.h"
#include "posix/signals.h"
#include "tests/harness/processes.h"
#include "tests/harness/puppet.h"

namespace gno::posix {
namespace {

std::string StatLine(const std::string& name) {
  return "41 (" + name + ") T 40 39 38 0 -1 0 0 0 0 0 0 0 0 0 20 0 1 0 5 0 0 " +
         "18446744073709551615 0 0 0 0 0 0 0 0 0 0 0 0 17 1 0\n";
}

TEST(ProcessStat, ANameMayHoldAnything) {
  for (const char* name : {"cat", "", "a b", ") Z 1 1 1 (", "\n)\n"}) {
    const ProcessInfo info = ParseProcessStat(StatLine(name)).value_or(ProcessStat());
    EXPECT_EQ(std::tuple(info.pid, info.parent, info.group, info.session, info.state),
              std::tuple(Pid(41), Pid(40), Pgid(39), Sid(38), ProcessInfo::State::kStopped));
  }
}

TEST(ProcessStat, ALineCutShortIsRefused) {
  const std::string line = StatLine("cat");
  for (size_t size = 0; size <= line.find("17 1"); ++size) {
    EXPECT_FALSE(ParseProcessStat(line.substr(0, size))) << size;
  }
}

TEST(ProcessList, FindsASessionAndItsLinesOfDescent) {
  test::Terminal terminal;
  const test::Puppet leader = test::Puppet::Lead(terminal);
  const test::Puppet child = leader.Fork();
  const test::Puppet grandchild = child.Fork();
  EXPECT_EQ(test::ProcessesInSession(terminal.session()).size(), 3);
  EXPECT_TRUE(*IsDescendant(grandchild.pid(), leader.pid()));
  EXPECT_FALSE(*IsDescendant(leader.pid(), child.pid()));
  EXPECT_FALSE(*IsDescendant(child.pid(), child.pid()));
}

TEST(ProcessList, AnExtraIsThereButNotLive) {
  test::Terminal terminal;
  const test::Puppet leader = test::Puppet::Lead(terminal);
  const auto info = [&] { return *InspectProcess(leader.pid()); };
  leader.Run([] { return SetDisposition(SignalSet::All(), SIG_IGN), 0; });
  EXPECT_TRUE(info().live());
  leader.Run([] { return BecomeExtra(), 0; });
  EXPECT_FALSE(info().live() || info().zombie);
}

TEST(Helper, IsAZombieThatPlainWaitPassesOver) {
  if (!test::HostHasHelpers()) GTEST_SKIP() << "there are none here";
  const ScopedSignalBlock blocked(SignalSet::All());
  const Result<ChildEvent> ended = RunHelper([](void*) { return 7; }, nullptr);
  ASSERT_TRUE(ended.ok());
  EXPECT_EQ(ended->value, 7);
  EXPECT_FALSE(PendingSignals().Contains(SIGCHLD));
  EXPECT_TRUE(Wait(kAnyChild, WEXITED | WNOHANG).Is(ECHILD));
  EXPECT_EQ(OldestHelper().pid, ended->pid);
  EXPECT_TRUE(HelperNote(ended->pid).Is(ENOENT));
  ASSERT_TRUE(SetHelperNote(ended->pid, 41).ok());
  EXPECT_EQ(*HelperNote(ended->pid), 41);
  ReapHelper(ended->pid);
  EXPECT_TRUE(InspectProcess(ended->pid).Is(ESRCH));
}

}  // namespace
}  // namespace gno::posix
