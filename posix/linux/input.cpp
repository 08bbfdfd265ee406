// Only Linux can look into a pipe without emptying it, with tee(2).
#include "posix/input.h"

#include <poll.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>

#include "posix/clock.h"
#include "posix/fd.h"
#include "posix/linux/syscall.h"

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

Result<size_t> PeekPipe(Fd fd, char& byte) {
  const Result<PipeEnds> copy = Pipe();
  if (!copy.ok()) return copy.error();
  const auto size = As<size_t>(Syscall(SYS_tee, fd, copy->write.get(), 1, SPLICE_F_NONBLOCK));
  if (!size.ok() || *size == 0) return size;
  return Read(copy->read.get(), {&byte, 1});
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
  pollfd readable{fd.value(), POLLIN, 0};
  timespec left =
      ToTimespec(limit.value_or(std::chrono::nanoseconds()));  // The host counts it down.
  return As<bool>(RestartingSyscall(SYS_ppoll, &readable, 1, limit ? &left : nullptr, nullptr, 0));
}

Result<size_t> QueuedInput(Fd fd) {
  int count = 0;
  const Status asked = RestartingSyscall(SYS_ioctl, fd, FIONREAD, &count);
  if (!asked.ok()) return asked.error();
  return static_cast<size_t>(std::max(count, 0));
}

Result<char> PeekByte(Fd fd) {
  char byte = 0;
  Result<size_t> size = PeekFile(fd, byte);
  if (size.Is(ESPIPE)) size = PeekSocket(fd, byte);
  if (size.Is(ENOTSOCK)) size = PeekPipe(fd, byte);
  if (!size.ok()) return size.error();
  if (*size == 0) return Error{EAGAIN};
  return byte;
}

}  // namespace gno::posix
