#include "posix/input.h"

#include <sys/ioctl.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>

#include "posix/clock.h"
#include "posix/fd.h"
#include "posix/host_calls.h"

namespace gno::posix {
namespace {

Result<size_t> PeekFile(Fd fd, char& byte) {
  const off_t offset = lseek(fd.value(), 0, SEEK_CUR);
  const ssize_t size = offset < 0 ? -1 : pread(fd.value(), &byte, 1, offset);
  if (size < 0) return Error{errno};
  return static_cast<size_t>(size);
}

Result<size_t> PeekSocket(Fd fd, char& byte) {
  const ssize_t size = recv(fd.value(), &byte, 1, MSG_PEEK | MSG_DONTWAIT);
  if (size < 0) return Error{errno};
  return static_cast<size_t>(size);
}

}  // namespace

Result<std::string> ReadToEnd(Fd fd, size_t most) {
  std::string bytes;
  while (bytes.size() <= most) {
    char block[1 << 14];
    const Result<size_t> size = Read(fd, block);
    if (!size.ok()) return size.error();
    if (*size == 0) break;
    bytes.append(block, *size);
  }
  return bytes;
}

Status SeekBy(Fd fd, off_t distance) {
  if (lseek(fd.value(), distance, SEEK_CUR) < 0) return Error{errno};
  return {};
}

Result<bool> AwaitReadable(Fd fd, std::optional<std::chrono::nanoseconds> limit) {
  const std::chrono::nanoseconds end = limit ? Now() + *limit : std::chrono::nanoseconds();
  for (;;) {
    const Result<bool> ready = host::Await(fd, host::Readiness::kReadable, limit, std::nullopt);
    if (!ready.Is(EINTR)) return ready;
    if (limit) limit = std::max(end - Now(), std::chrono::nanoseconds());
  }
}

Status AwaitReadableUnder(Fd fd, SignalSet mask) {
  return host::Await(fd, host::Readiness::kReadable, std::nullopt, mask);
}

Result<size_t> QueuedInput(Fd fd) {
  int count = 0;
  const Status asked = host::Restarting([&] { return host::Ioctl(fd, FIONREAD, &count); });
  if (!asked.ok()) return asked.error();
  return static_cast<size_t>(std::max(count, 0));
}

Result<char> PeekByte(Fd fd) {
  char byte = 0;
  Result<size_t> size = PeekFile(fd, byte);
  if (size.Is(ESPIPE)) size = PeekSocket(fd, byte);
  if (size.Is(ENOTSOCK)) size = host::PeekPipe(fd, byte);
  if (!size.ok()) return size.error();
  if (*size == 0) return Error{EAGAIN};
  return byte;
}

}  // namespace gno::posix
