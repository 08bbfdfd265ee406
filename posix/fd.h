// Descriptors. Everything here is async-signal-safe and absorbs EINTR.
#pragma once

#include <fcntl.h>

#include <cstddef>
#include <span>
#include <string_view>
#include <utility>

#include "posix/ids.h"
#include "posix/result.h"

namespace gno::posix {

// The descriptor is free whatever close reports, so there is nothing to return.
void Close(Fd fd);

class UniqueFd {
 public:
  UniqueFd() = default;
  explicit UniqueFd(Fd fd) : fd_(fd) {}
  UniqueFd(UniqueFd&& other) noexcept : fd_(other.Release()) {}
  UniqueFd& operator=(UniqueFd&& other) noexcept {
    Reset(other.Release());
    return *this;
  }
  ~UniqueFd() { Reset(); }

  bool valid() const { return fd_ != kNone; }
  Fd get() const { return fd_; }
  [[nodiscard]] Fd Release() { return std::exchange(fd_, kNone); }
  void Reset(Fd fd = kNone) {
    if (valid()) Close(fd_);
    fd_ = fd;
  }

 private:
  static constexpr Fd kNone{-1};
  Fd fd_ = kNone;
};

struct PipeEnds {
  UniqueFd read;
  UniqueFd write;
};

// New descriptors are close-on-exec, and opening a terminal never makes it the controlling one.
Result<UniqueFd> Open(const char* path, int flags, mode_t mode = 0666);
Result<PipeEnds> Pipe();
Result<UniqueFd> DupAtLeast(Fd fd, Fd lowest);

bool Exists(const char* path);

// Opens the file as `target`, to survive exec. Alone here it gives EINTR, since a FIFO can make it
// wait for ever.
Status OpenAs(Fd target, const char* path, int flags);

// Makes `target` a copy of `source` that survives exec, even where the two are one.
Status Dup2(Fd source, Fd target);

// O_RDONLY, O_WRONLY or O_RDWR.
Result<int> AccessMode(Fd fd);

// Zero at the end of the input.
Result<size_t> Read(Fd fd, std::span<char> buffer);
// Asks `gives_up` each time that a write is cut short, and gives EINTR if it does.
Status WriteAll(Fd fd, std::string_view bytes, bool (*gives_up)() = nullptr);

}  // namespace gno::posix
