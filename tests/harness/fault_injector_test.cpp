#include "tests/harness/fault_injector.h"

#include <sched.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "posix/process.h"
#include "posix/terminal.h"
#include "tests/harness/processes.h"
#include "tests/harness/puppet.h"

namespace gno::test {
namespace {

class FaultInjection : public testing::Test {
 protected:
  void SetUp() override {
    if (const auto obstacle = FaultInjector::Obstacle()) GTEST_SKIP() << *obstacle;
  }

  Terminal terminal_;
  const Puppet puppet_ = Puppet::Lead(terminal_);
};

int AskTerminal() { return posix::CheckTerminal(posix::kStdin).error().number; }

TEST_F(FaultInjection, FailsOnlyTheNthCallThatCanFail) {
  FaultInjector injector(puppet_.pid(), {2, EIO});
  EXPECT_EQ(puppet_.Run(&posix::Getpid), puppet_.pid());
  EXPECT_EQ(puppet_.Run(&AskTerminal), 0);
  EXPECT_EQ(puppet_.Run(&AskTerminal), EIO);
  EXPECT_EQ(puppet_.Run(&AskTerminal), 0);
  EXPECT_EQ(injector.Stop().value_or(FailedCall()).number, SYS_ioctl);
}

TEST_F(FaultInjection, FailsNothingAfterTheSecondMark) {
  FaultInjector injector(puppet_.pid(), {2, EIO});
  EXPECT_EQ(puppet_.Run(&AskTerminal), 0);
  EXPECT_FALSE(injector.Stop());
  EXPECT_EQ(puppet_.Run(&AskTerminal), 0);
}

TEST_F(FaultInjection, FollowsAChildThatSharesMemory) {
  FaultInjector injector(puppet_.pid(), {2, ENOMEM});  // The first is clone.
  const int status = puppet_.Run([] {
    alignas(16) static char stack[1 << 16];
    const auto body = [](void*) { return AskTerminal(); };
    const int child = clone(body, stack + sizeof stack, CLONE_VM | SIGCHLD, nullptr);
    return posix::Wait(posix::Pid(child), WEXITED)->value;
  });
  EXPECT_EQ(status, ENOMEM);
  EXPECT_NE(injector.Stop().value_or(FailedCall{puppet_.pid()}).caller, puppet_.pid());
}

TEST_F(FaultInjection, LeavesJobControlAsItWas) {
  FaultInjector injector(puppet_.pid(), {1000, EIO});
  const Puppet child = puppet_.Fork();
  ASSERT_TRUE(posix::Kill(child.pid(), SIGSTOP).ok());
  EXPECT_EQ(puppet_.Run([pid = child.pid()] { return posix::Wait(pid, WSTOPPED)->value; }),
            SIGSTOP);
  EXPECT_FALSE(injector.Stop());
  EXPECT_TRUE(Eventually([&] { return IsStopped(child.pid()); }));
}

}  // namespace
}  // namespace gno::test
