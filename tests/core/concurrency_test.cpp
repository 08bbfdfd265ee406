// The calls in threads, in signal handlers, and in children that share their parent's memory.
#include <sched.h>
#include <sys/time.h>

#include <atomic>
#include <thread>

#include "posix/helper_process.h"
#include "tests/core/session.h"

namespace gno::test {
namespace {

class Concurrency : public SessionTest {
 protected:
  void ExpectSettled() {
    EXPECT_EQ(Foreground(), GroupOf(job));
    EXPECT_EQ(ZombiesKeptBy(job), 0);
  }

  const Puppet job = ForegroundJob();
};

// In a puppet.
std::atomic<int> failures = 0;

void LendAndTakeBack() {
  if (tcnewpgrp(kTty) != 0 || tctpgrp(kTty, getpid()) != 0) ++failures;
}

// Returns the child's exit status.
int RunInSharedMemory(int (*body)(void*)) {
  alignas(16) static char stack[1 << 18];
  const int child = clone(body, stack + sizeof stack, CLONE_VM | SIGCHLD, nullptr);
  return posix::Wait(Pid(child), WEXITED).value_or({.pid = {}, .value = -1}).value;
}

TEST_F(Concurrency, Threads) {
  Ignore(job, SIGTTOU);  // Each thread finds the terminal lent by the others.
  const auto race = [] {
    std::thread threads[4];
    for (std::thread& thread : threads) {
      thread = std::thread([] {
        for (int round = 0; round < 500; ++round) LendAndTakeBack();
      });
    }
    for (std::thread& thread : threads) thread.join();
    return failures.load();
  };
  EXPECT_EQ(job.Run(race), 0);
  ExpectSettled();
}

TEST_F(Concurrency, AGroupOutlivesTheThreadThatAllocatedIt) {
  job.Run([] {
    std::thread(tcnewpgrp, kTty).join();
    return 0;
  });
  const Pgid group = Foreground();
  ASSERT_NE(group, GroupOf(job));
  const Puppet stage = ForkStage(job);
  EXPECT_EQ(GroupOf(stage), NameAfterJoin(group, stage));
  EXPECT_EQ(TakeBack(job), 0);
  ExpectSettled();
}

TEST_F(Concurrency, ForkWhileAnotherThreadIsInACall) {
  const auto race = [] {
    std::atomic<bool> started = false;
    const std::jthread busy([&started](const std::stop_token& stop) {
      for (started = true; !stop.stop_requested();) LendAndTakeBack();
    });
    while (!started) std::this_thread::yield();
    for (int round = 0; round < 100; ++round) {
      const pid_t child = fork();
      if (child == 0) posix::Exit(ErrorOf(settpgrp(-1)));
      if (AwaitExit(Pid(child)) != EBADF) ++failures;
    }
    return failures.load();
  };
  EXPECT_EQ(job.Run(race), 0);
  ExpectSettled();
}

TEST_F(Concurrency, AGroupGetsTheTerminalWhileItsMembersAreBeingReaped) {
  const auto race = [] {
    const std::jthread busy([](const std::stop_token& stop) {
      while (!stop.stop_requested()) failures += tctpgrp(kTty, getpid()) != 0 ? 1 : 0;
    });
    for (int round = 0; round < 3000; ++round) {
      failures += RunInSharedMemory([](void*) { return 0; });
    }
    return failures.load();
  };
  EXPECT_EQ(job.Run(race), 0);
}

TEST_F(Concurrency, HandlersThatInterruptCalls) {
  Ignore(job, SIGTTOU);
  const auto race = [] {
    static std::atomic<int> handled = 0;
    static const itimerval soon{{}, {0, 50}};
    signal(SIGALRM, [](int) {
      LendAndTakeBack();
      ++handled;
    });
    for (int round = 0; round < 500; ++round) {
      setitimer(ITIMER_REAL, &soon, nullptr);
      while (handled == round) LendAndTakeBack();
    }
    return failures.load();
  };
  EXPECT_EQ(job.Run(race), 0);
  ExpectSettled();
}

TEST_F(Concurrency, ASharedMemoryChildLeavesItsParentsGroupLoanAndErrnoAlone) {
  ASSERT_EQ(NewGroup(job), 0);
  ForkStage(leader);  // Now only the loan lets the job take the terminal back.
  const auto stage = [] {
    errno = EDOM;
    return RunInSharedMemory([](void*) { return settpgrp(kTty) + tctpgrp(kTty, getpid()); }) +
           errno;
  };
  EXPECT_EQ(job.Run(stage), EDOM);
  EXPECT_EQ(TakeBack(job), 0);
  ExpectSettled();
}

TEST_F(Concurrency, SharedMemoryChildrenLaunchAsInGsh) {
  const auto launch_many = [] {
    for (int round = 0; round < 200; ++round) {
      failures += RunInSharedMemory([](void*) { return tcnewpgrp(kTty) + settpgrp(kTty); });
      failures += RunInSharedMemory([](void*) { return settpgrp(kTty); });
      if (tctpgrp(kTty, getpid()) != 0) ++failures;
    }
    return failures.load();
  };
  EXPECT_EQ(job.Run(launch_many), 0);
  ExpectSettled();
}

TEST_F(Concurrency, ASharedMemoryChildCallsAtTheSameTimeAsItsParent) {
  NEEDS_HELPERS();
  Ignore(job, SIGTTOU);
  const auto race = [] {
    alignas(16) static char stack[1 << 18];
    const auto rounds = [](void*) {
      for (int round = 0; round < 1000; ++round) LendAndTakeBack();
      return posix::OldestHelper().pid == Pid() || FirstJoinerLeads() ? 0 : 1;
    };
    const Pid child(clone(rounds, stack + sizeof stack, CLONE_VM | SIGCHLD, nullptr));
    rounds(nullptr);
    if (AwaitExit(child) != 0) ++failures;
    return failures.load();
  };
  EXPECT_EQ(job.Run(race), 0);
  ExpectSettled();
}

// The library has room for the records of 64 processes.
TEST_F(Concurrency, TheInnermostOfSeventyNestedShellsReleasesItsGroup) {
  NEEDS_HELPERS();
  Puppet shell = job;
  for (int depth = 0; depth < 70; ++depth) {
    ASSERT_EQ(NewGroup(shell), 0);
    shell = ForkStage(shell);
  }
  ASSERT_EQ(NewGroup(shell), 0);
  EXPECT_EQ(TakeBack(shell), 0);
  EXPECT_EQ(ZombiesKeptBy(shell), 0);
}

}  // namespace
}  // namespace gno::test
