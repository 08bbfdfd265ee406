// What the thin wrappers add to the host's own calls.
#include <gtest/gtest.h>

#include <climits>
#include <thread>

#include "posix/byte_lock.h"
#include "posix/fd.h"
#include "posix/fixed_text.h"
#include "posix/input.h"
#include "posix/mapping.h"
#include "posix/process.h"
#include "posix/signals.h"
#include "posix/spawner.h"
#include "tests/harness/temp_dir.h"

namespace gno::posix {
namespace {

TEST(FixedText, JoinsTextNumbersAndIds) {
  EXPECT_EQ(FixedText<32>("a", 0, " ", INT_MIN, " ", Pid(41)).view(), "a0 -2147483648 41");
}

TEST(FixedText, DropsWhatDoesNotFit) { EXPECT_STREQ(FixedText<4>("ab", 12345).c_str(), "ab12"); }

TEST(Result, CarriesTheErrorAndLeavesErrnoAlone) {
  errno = EDOM;
  const Status opened = Open("/dev/null/none", O_RDONLY);
  EXPECT_EQ(errno, EDOM);
  EXPECT_STREQ(opened.error().Name(), "ENOTDIR");
  EXPECT_STREQ(Error{-5}.Describe(), "Unknown error");
}

TEST(Descriptors, CloseOnExecUntilDup2AndCloseWithTheirOwner) {
  Result<UniqueFd> file = Open("/dev/null", O_RDONLY);
  const Fd fd = file->get();
  EXPECT_EQ(fcntl(fd.value(), F_GETFD), FD_CLOEXEC);
  ASSERT_TRUE(Dup2(fd, fd).ok());
  EXPECT_EQ(fcntl(fd.value(), F_GETFD), 0);
  *file = UniqueFd();
  EXPECT_TRUE(AccessMode(fd).Is(EBADF));
}

TEST(Descriptors, WriteAllWaitsOnANonBlockingPipe) {
  Result<PipeEnds> pipe = Pipe();
  ASSERT_EQ(fcntl(pipe->write.get().value(), F_SETFL, O_NONBLOCK), 0);
  const std::string bytes(1 << 20, 'x');
  const std::jthread writer([&] {
    EXPECT_TRUE(WriteAll(pipe->write.get(), bytes).ok());
    pipe->write.Reset();
  });
  size_t total = 0;
  char buffer[4096];
  while (const size_t size = Read(pipe->read.get(), buffer).value_or(0)) total += size;
  EXPECT_EQ(total, bytes.size());
}

TEST(Input, IsReadToItsEndOrALimitAndCanBeWaitedFor) {
  Result<PipeEnds> pipe = Pipe();
  EXPECT_FALSE(AwaitReadable(pipe->read.get(), std::chrono::seconds(0)).value_or(true));
  ASSERT_TRUE(WriteAll(pipe->write.get(), "text").ok());
  EXPECT_TRUE(*AwaitReadable(pipe->read.get()));
  pipe->write.Reset();
  EXPECT_EQ(*ReadToEnd(pipe->read.get()), "text");
  EXPECT_GT(ReadToEnd(Open("/dev/zero", O_RDONLY)->get(), 100'000)->size(), 100'000);
}

TEST(Mapping, AStackHasItsWholeSizeAboveAGuard) {
  const Result<Mapping> stack = Mapping::Stack(1 << 16);
  ASSERT_EQ(stack->bytes().size(), 1 << 16);
  // The host reports a bad address, where a plain store would crash.
  const auto store = [](char* address) {
    return Read(Open("/dev/zero", O_RDONLY)->get(), {address, 1});
  };
  EXPECT_TRUE(store(&stack->bytes().front()).ok());
  EXPECT_TRUE(store(&stack->bytes().back()).ok());
  EXPECT_TRUE(store(stack->bytes().data() - 1).Is(EFAULT));
}

TEST(ByteLock, ExcludesOtherOpenersFromOneByteAndGivesUp) {
  const test::TempDir directory;
  const std::string path = directory.Write("file", "");
  const Result<UniqueFd> one = Open(path.c_str(), O_RDWR);
  const Result<UniqueFd> other = Open(path.c_str(), O_RDWR);
  {
    const ByteLock held(one->get(), 5);
    ASSERT_TRUE(held.status().ok());
    EXPECT_TRUE(ByteLock(other->get(), 6).status().ok());
    EXPECT_TRUE(ByteLock(other->get(), 5).status().Is(EAGAIN));
  }
  EXPECT_TRUE(ByteLock(other->get(), 5).status().ok());
}

TEST(Spawner, ItsChildrenKeepTheirErrorsApartFromTheirParents) {
  constexpr int kRounds = 20'000;
  const auto count_wrong_errors = [](void* path) {
    const char* const none[] = {nullptr};
    const int expected = path != nullptr ? ENOTDIR : ENOENT;
    for (int round = 0; round < kRounds; ++round) {
      if (Execve(path != nullptr ? "/dev/null/x" : "", none, none).number != expected) return 1;
    }
    return 0;
  };
  const ScopedSignalBlock blocked(SignalSet::All());
  Spawner spawner;
  const Result<Pid> child = spawner.Spawn(count_wrong_errors, &spawner);
  ASSERT_TRUE(child.ok());
  EXPECT_EQ(count_wrong_errors(nullptr), 0);
  EXPECT_EQ(Wait(*child, WEXITED)->value, 0);
}

TEST(Kill, RefusesIdsThatWouldMeanManyProcesses) {
  EXPECT_TRUE(Kill(Pid(0), 0).Is(ESRCH));
  EXPECT_TRUE(Killpg(Pgid(0), 0).Is(ESRCH));
}

TEST(Signals, ABlockEndsWithItsScopeAndPendingOnesCanBeDiscarded) {
  const SignalSet before = BlockSignals({});
  {
    const ScopedSignalBlock blocked({SIGUSR1});
    ASSERT_EQ(raise(SIGUSR1), 0);
    EXPECT_TRUE(PendingSignals().Contains(SIGUSR1));
    DiscardPending({SIGUSR1});
    EXPECT_FALSE(PendingSignals().Contains(SIGUSR1));
  }
  EXPECT_EQ(BlockSignals({}), before);
}

}  // namespace
}  // namespace gno::posix
