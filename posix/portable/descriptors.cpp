#include <poll.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <unistd.h>

#include <algorithm>

#include "posix/clock.h"
#include "posix/fd.h"
#include "posix/host_calls.h"
#include "posix/portable/libc_call.h"

namespace gno::posix {

void Close(Fd fd) {
  CallLibc([&] { return close(fd.value()); }).IgnoreError();
}

bool Exists(const char* path) {
  return CallLibc([&] { return access(path, F_OK); }).ok();
}

namespace host {
namespace {

// The request is an int for some libcs and an unsigned long for others.
template <typename Request>
int CallIoctl(int (*function)(int, Request, ...), Fd fd, unsigned long request, void* argument) {
  return function(fd.value(), static_cast<Request>(request), argument);
}

// For a descriptor too high for pselect. A signal just before the poll is seen only after it.
Result<bool> AwaitByPoll(Fd fd, Readiness wanted, std::optional<std::chrono::nanoseconds> limit,
                         std::optional<SignalSet> mask) {
  pollfd watched{fd.value(), static_cast<short>(wanted == Readiness::kReadable ? POLLIN : POLLOUT),
                 0};
  const auto milliseconds =
      limit ? std::chrono::ceil<std::chrono::milliseconds>(*limit).count() : -1;
  const SignalSet previous = mask ? SetSignalMask(*mask) : SignalSet();
  const Result<long> ready =
      CallLibc([&] { return poll(&watched, 1, static_cast<int>(milliseconds)); });
  if (mask) SetSignalMask(previous);
  return As<bool>(ready);
}

}  // namespace

Result<Fd> Open(const char* path, int flags, mode_t mode) {
  return As<Fd>(CallLibc([&] { return open(path, flags, mode); }));
}

Status Pipe(int (&ends)[2]) {
  const Status made = CallLibc([&] { return pipe(ends); });
  if (!made.ok()) return made;
  const Status first = Fcntl(Fd(ends[0]), F_SETFD, FD_CLOEXEC);
  const Status both = first.ok() ? Status(Fcntl(Fd(ends[1]), F_SETFD, FD_CLOEXEC)) : first;
  if (!both.ok()) {
    for (const int end : ends) Close(Fd(end));
  }
  return both;
}

Status Dup2(Fd source, Fd target) {
  return CallLibc([&] { return dup2(source.value(), target.value()); });
}

Result<int> Fcntl(Fd fd, int command, int argument) {
  return As<int>(CallLibc([&] { return fcntl(fd.value(), command, argument); }));
}

Status Fcntl(Fd fd, int command, struct flock& range) {
  return CallLibc([&] { return fcntl(fd.value(), command, &range); });
}

Status Ioctl(Fd fd, unsigned long request, void* argument) {
  return CallLibc([&] { return CallIoctl(ioctl, fd, request, argument); });
}

Result<size_t> Read(Fd fd, std::span<char> buffer) {
  return As<size_t>(CallLibc([&] { return read(fd.value(), buffer.data(), buffer.size()); }));
}

Result<size_t> Write(Fd fd, std::string_view bytes) {
  return As<size_t>(CallLibc([&] { return write(fd.value(), bytes.data(), bytes.size()); }));
}

Result<size_t> PeekPipe(Fd /*fd*/, char& /*byte*/) { return Error{ENOSYS}; }

// By pselect, since macOS has no ppoll and its poll does not work on terminals.
Result<bool> Await(Fd fd, Readiness wanted, std::optional<std::chrono::nanoseconds> limit,
                   std::optional<SignalSet> mask) {
  if (fd.value() >= FD_SETSIZE) return AwaitByPoll(fd, wanted, limit, mask);
  fd_set watched;
  FD_ZERO(&watched);
  if (fd != kNoFd) FD_SET(fd.value(), &watched);
  const bool reading = wanted == Readiness::kReadable;
  const timespec time = ToTimespec(limit.value_or(std::chrono::nanoseconds()));
  const sigset_t blocked = ToHostSet(mask.value_or(SignalSet()));
  const Result<long> ready = CallLibc([&] {
    return pselect(fd.value() + 1, reading ? &watched : nullptr, reading ? nullptr : &watched,
                   nullptr, limit ? &time : nullptr, mask ? &blocked : nullptr);
  });
  // The read or write would fail at once, and say why.
  return ready.Is(EBADF) ? Result<bool>(true) : As<bool>(ready);
}

int StackMappingFlags() { return 0; }

}  // namespace host
}  // namespace gno::posix
