#include "gno/core/process_record.h"

#include <gtest/gtest.h>
#include <unistd.h>

#include <thread>
#include <vector>

#include "posix/process.h"
#include "tests/harness/processes.h"

namespace gno::core {
namespace {

using posix::Pgid;

TEST(ProcessRecord, LastsFromCallToCallAndIsNotInherited) {
  HeldRecord(posix::Getpid())->loan.borrower = Pgid(7);
  const posix::Result<posix::Pid> child = posix::Fork();
  ASSERT_TRUE(child.ok());
  if (*child == posix::Pid()) posix::Exit(HeldRecord(posix::Getpid())->loan.borrower.value());
  EXPECT_EQ(test::AwaitExit(*child), 0);
  EXPECT_EQ(std::exchange(HeldRecord(posix::Getpid())->loan.borrower, Pgid()), Pgid(7));
}

// As after many vforked stages that each made a group, joined it and went on to exec.
TEST(ProcessRecord, MakesRoomByForgettingLoansToTheLendersOwnGroup) {
  std::vector<posix::Pid> stages(100);
  for (posix::Pid& stage : stages) {
    const posix::Result<posix::Pid> child = posix::Fork();
    ASSERT_TRUE(child.ok());
    stage = *child;
    if (stage == posix::Pid()) posix::Exit(pause());
    HeldRecord(posix::Pid(stage))->loan.borrower = posix::Getpgrp();
  }
  HeldRecord(posix::Getpid())->loan.borrower = Pgid(7);
  EXPECT_EQ(std::exchange(HeldRecord(posix::Getpid())->loan.borrower, Pgid()), Pgid(7));
  for (const posix::Pid stage : stages) {
    ASSERT_TRUE(posix::Kill(stage, SIGKILL).ok());
    EXPECT_EQ(test::AwaitExit(stage), 128 + SIGKILL);
  }
}

// As when a child that shared this memory was killed in a call, and its pid is used again.
TEST(ProcessRecord, IsTakenOverFromAHolderThatIsGone) {
  if (posix::MayBeOwnThread(posix::ThreadId(-1))) GTEST_SKIP() << "this back end cannot tell";
  std::thread([] {
    alignas(HeldRecord) char never_destroyed[sizeof(HeldRecord)];
    (*new (never_destroyed) HeldRecord(posix::Getpid()))->loan.borrower = Pgid(7);
  }).join();
  EXPECT_EQ(std::exchange(HeldRecord(posix::Getpid())->loan.borrower, Pgid()), Pgid(7));
}

}  // namespace
}  // namespace gno::core
