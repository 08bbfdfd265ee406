// Only Linux can look into a pipe without emptying it, with tee(2).
#include "posix/input.h"

#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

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

Status SeekBy(Fd fd, off_t distance) {
  if (lseek(fd.value(), distance, SEEK_CUR) < 0) return Error{errno};
  return {};
}

Status AwaitReadable(Fd fd) {
  pollfd readable{fd.value(), POLLIN, 0};
  return RestartingSyscall(SYS_ppoll, &readable, 1, nullptr, nullptr, 0);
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
