// What the calls make of their descriptor.
#include <fcntl.h>

#include "tests/core/session.h"

namespace gno::test {
namespace {

IN_EVERY_POSITION(Descriptor);

void ExpectEveryCallFails(const Puppet& caller, int fd, int error) {
  EXPECT_EQ(NewGroup(caller, fd), error);
  EXPECT_EQ(Join(caller, fd), error);
  EXPECT_EQ(TakeBack(caller, fd), error);
  EXPECT_EQ(caller.Run([fd] { return ErrorOf(gno_pgrp_table(fd, nullptr, 0)); }), error);
}

int Open(const Puppet& caller, const char* path, int flags) {
  const int fd = caller.Run([=] { return open(path, flags | O_NOCTTY); });
  EXPECT_GE(fd, 0) << path;
  return fd;
}

TEST_P(Descriptor, NotOpenIsEbadf) {
  for (const int fd : {-1, 999, INT_MAX, INT_MIN}) ExpectEveryCallFails(caller, fd, EBADF);
  EXPECT_EQ(Foreground(), GroupOf(caller));
}

TEST_P(Descriptor, NotATerminalIsEnotty) {
  for (const char* path : {"/dev/null", "/dev/urandom", "/", "/proc/self/exe"}) {
    ExpectEveryCallFails(caller, Open(caller, path, O_RDONLY), ENOTTY);
  }
  const int pipe = caller.Run([] { return posix::Pipe()->read.Release().value(); });
  ExpectEveryCallFails(caller, pipe, ENOTTY);
  EXPECT_EQ(Foreground(), GroupOf(caller));
}

TEST_P(Descriptor, AnyOfTheTerminalServes) {
  for (const char* path : {"/dev/tty", "/proc/self/fd/0"}) {
    for (const int flags : {O_RDONLY, O_WRONLY, O_RDWR | O_NONBLOCK}) {
      const int fd = Open(caller, path, flags);
      ASSERT_EQ(NewGroup(caller, fd), 0);
      const Puppet stage = caller.Fork();
      ASSERT_EQ(Join(stage, fd), 0);
      EXPECT_EQ(GroupOf(stage), Foreground());
      ASSERT_EQ(TakeBack(caller, fd), 0);
      EXPECT_EQ(Foreground(), GroupOf(caller));
      EXPECT_EQ(TableSeenBy(caller, fd), TableSeenBy(caller));
    }
  }
}

using MasterClosed = SessionTest;

TEST_F(MasterClosed, EveryCallGivesEioAndTheGroupIsReleased) {
  Ignore(leader, SIGHUP);
  const Puppet job = ForegroundJob();
  ASSERT_EQ(NewGroup(job), 0);
  terminal.HangUp();
  ExpectEveryCallFails(job, kTty, EIO);
  ExpectEveryCallFails(leader, kTty, EIO);
  EXPECT_EQ(ZombiesKeptBy(job), 0);
}

TEST_F(MasterClosed, AStoppedCallerGetsEioOnceContinued) {
  Ignore(leader, SIGHUP);
  const Puppet job = BackgroundJob();
  const auto call = job.Begin([] { return ErrorOf(tcnewpgrp(kTty)); });
  ASSERT_EQ(AwaitStop(leader, job), SIGTTOU);
  terminal.HangUp();
  ASSERT_TRUE(posix::Kill(job.pid(), SIGCONT).ok());
  EXPECT_EQ(call.Get(), EIO);
}

}  // namespace
}  // namespace gno::test
