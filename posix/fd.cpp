#include "posix/fd.h"

#include <poll.h>

#include "posix/linux/syscall.h"

namespace gno::posix {
namespace {

Result<UniqueFd> Own(Result<long> descriptor) {
  if (!descriptor.ok()) return descriptor.error();
  return UniqueFd(Fd(static_cast<int>(*descriptor)));
}

}  // namespace

void Close(Fd fd) { Syscall(SYS_close, fd).IgnoreError(); }

Result<UniqueFd> Open(const char* path, int flags, mode_t mode) {
  return Own(RestartingSyscall(SYS_openat, AT_FDCWD, path, flags | O_CLOEXEC | O_NOCTTY, mode));
}

Result<PipeEnds> Pipe() {
  int ends[2] = {-1, -1};
  if (const Status made = Syscall(SYS_pipe2, ends, O_CLOEXEC); !made.ok()) return made.error();
  return PipeEnds{UniqueFd(Fd(ends[0])), UniqueFd(Fd(ends[1]))};
}

Result<UniqueFd> DupAtLeast(Fd fd, Fd lowest) {
  return Own(Syscall(SYS_fcntl, fd, F_DUPFD_CLOEXEC, lowest));
}

bool Exists(const char* path) { return Syscall(SYS_faccessat, AT_FDCWD, path, F_OK).ok(); }

Status OpenAs(Fd target, const char* path, int flags) {
  const auto opened = As<Fd>(Syscall(SYS_openat, AT_FDCWD, path, flags | O_NOCTTY, 0666));
  if (!opened.ok() || *opened == target) return opened;
  const UniqueFd file(*opened);
  return Dup2(file.get(), target);
}

Status Dup2(Fd source, Fd target) {
  if (source == target) return Syscall(SYS_fcntl, source, F_SETFD, 0);
  return RestartingSyscall(SYS_dup3, source, target, 0);
}

Result<int> AccessMode(Fd fd) {
  const Result<int> flags = As<int>(Syscall(SYS_fcntl, fd, F_GETFL));
  if (!flags.ok()) return flags;
  return *flags & O_ACCMODE;
}

Result<size_t> Read(Fd fd, std::span<char> buffer) {
  return As<size_t>(RestartingSyscall(SYS_read, fd, buffer.data(), buffer.size()));
}

Status WriteAll(Fd fd, std::string_view bytes) {
  while (!bytes.empty()) {
    const auto written = As<size_t>(RestartingSyscall(SYS_write, fd, bytes.data(), bytes.size()));
    if (written.Is(EAGAIN)) {
      // Another program left the descriptor non-blocking.
      pollfd writable{fd.value(), POLLOUT, 0};
      const Status ready = RestartingSyscall(SYS_ppoll, &writable, 1, nullptr, nullptr, 0);
      if (!ready.ok()) return ready;
    } else if (!written.ok()) {
      return written.error();
    } else {
      bytes.remove_prefix(*written);
    }
  }
  return {};
}

}  // namespace gno::posix
