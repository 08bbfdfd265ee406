// The main function of every test program. It fails any test that leaves a process behind.
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <sys/prctl.h>
#include <sys/resource.h>

#include <csignal>

#include "posix/process.h"
#include "tests/harness/processes.h"

namespace gno::test {
namespace {

class LeftoverCheck : public testing::EmptyTestEventListener {
  void OnTestEnd(const testing::TestInfo& /*test*/) override {
    if (Eventually(NoChildrenLeft)) return;
    const auto killed_all = [] {
      for (const posix::ProcessInfo& child : ChildrenOf(posix::Getpid())) {
        if (!child.live()) continue;
        ADD_FAILURE() << "left behind: " << child.pid.value() << " " << ProcessName(child.pid);
        posix::Kill(child.pid, SIGKILL).IgnoreError();
      }
      return NoChildrenLeft();
    };
    EXPECT_TRUE(Eventually(killed_all));
  }
};

}  // namespace
}  // namespace gno::test

int main(int argc, char** argv) {
  testing::InitGoogleMock(&argc, argv);
  // Orphans come to this process, so that none can escape the check.
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  const rlimit no_core_files{0, 0};
  setrlimit(RLIMIT_CORE, &no_core_files);
  std::signal(SIGCHLD, SIG_DFL);
  std::signal(SIGPIPE, SIG_IGN);
  // libgno's settings come from the arguments alone, as in `core_test GNO_NAMING=leader`.
  for (const char* setting : {"GNO_JOBCONTROL", "GNO_NAMING", "GNO_TRACE"}) unsetenv(setting);
  for (int index = 1; index < argc; ++index) putenv(argv[index]);
  testing::UnitTest::GetInstance()->listeners().Append(new gno::test::LeftoverCheck);
  return RUN_ALL_TESTS();
}
