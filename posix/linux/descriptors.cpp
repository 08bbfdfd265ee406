#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>

#include "posix/clock.h"
#include "posix/fd.h"
#include "posix/host_calls.h"
#include "posix/linux/syscall.h"
#include "posix/process_list/proc_file.h"

namespace gno::posix {

void Close(Fd fd) { Syscall(SYS_close, fd).IgnoreError(); }

bool Exists(const char* path) { return Syscall(SYS_faccessat, AT_FDCWD, path, F_OK).ok(); }

namespace host {

Result<Fd> Open(const char* path, int flags, mode_t mode) {
  return As<Fd>(Syscall(SYS_openat, AT_FDCWD, path, flags, mode));
}

Status Pipe(int (&ends)[2]) { return Syscall(SYS_pipe2, &ends, O_CLOEXEC); }
Status Dup2(Fd source, Fd target) { return Syscall(SYS_dup3, source, target, 0); }

Result<int> Fcntl(Fd fd, int command, int argument) {
  return As<int>(Syscall(SYS_fcntl, fd, command, argument));
}

Status Fcntl(Fd fd, int command, struct flock& range) {
  return Syscall(SYS_fcntl, fd, command, &range);
}

Status Ioctl(Fd fd, unsigned long request, void* argument) {
  return Syscall(SYS_ioctl, fd, request, argument);
}

Result<size_t> Read(Fd fd, std::span<char> buffer) {
  return As<size_t>(Syscall(SYS_read, fd, buffer.data(), buffer.size()));
}

Result<size_t> Write(Fd fd, std::string_view bytes) {
  return As<size_t>(Syscall(SYS_write, fd, bytes.data(), bytes.size()));
}

Result<size_t> PeekPipe(Fd fd, char& byte) {
  const Result<PipeEnds> copy = posix::Pipe();
  if (!copy.ok()) return copy.error();
  const auto size = As<size_t>(Syscall(SYS_tee, fd, copy->write.get(), 1, SPLICE_F_NONBLOCK));
  if (!size.ok() || *size == 0) return size;
  return posix::Read(copy->read.get(), {&byte, 1});
}

Result<bool> Await(Fd fd, Readiness wanted, std::optional<std::chrono::nanoseconds> limit,
                   std::optional<SignalSet> mask) {
  pollfd watched{fd.value(), static_cast<short>(wanted == Readiness::kReadable ? POLLIN : POLLOUT),
                 0};
  timespec left = ToTimespec(limit.value_or(std::chrono::nanoseconds()));
  return As<bool>(Syscall(SYS_ppoll, &watched, 1, limit ? &left : nullptr, mask ? &*mask : nullptr,
                          sizeof(SignalSet)));
}

Result<size_t> Readlink(const char* path, std::span<char> target) {
  return As<size_t>(Syscall(SYS_readlinkat, AT_FDCWD, path, target.data(), target.size()));
}

Result<size_t> ReadDirectory(Fd directory, std::span<char> entries) {
  return As<size_t>(Syscall(SYS_getdents64, directory, entries.data(), entries.size()));
}

int StackMappingFlags() { return MAP_NORESERVE | MAP_STACK; }

}  // namespace host
}  // namespace gno::posix
