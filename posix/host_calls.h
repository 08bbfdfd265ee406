// The bare calls under the rest of posix/, which adds restarts and checks to them. Each back end
// supplies these, and also those functions of the other headers that have nothing to share.
//
// None changes errno or acts on thread cancellation, and any may give EINTR.
#pragma once

#include <fcntl.h>
#include <sys/wait.h>

#include <chrono>
#include <optional>
#include <span>
#include <string_view>

#include "posix/ids.h"
#include "posix/result.h"
#include "posix/signals.h"

namespace gno::posix::host {

Result<Fd> Open(const char* path, int flags, mode_t mode);
Status Pipe(int (&ends)[2]);
Status Dup2(Fd source, Fd target);
Result<int> Fcntl(Fd fd, int command, int argument = 0);
Status Fcntl(Fd fd, int command, struct flock& range);
Status Ioctl(Fd fd, unsigned long request, void* argument);
Result<size_t> Read(Fd fd, std::span<char> buffer);
Result<size_t> Write(Fd fd, std::string_view bytes);
// Copies the next byte of a pipe, and leaves it there.
Result<size_t> PeekPipe(Fd fd, char& byte);

enum class Readiness { kReadable, kWritable };
inline constexpr Fd kNoFd{-1};
// False after `limit`. While it waits, `mask` is the signal mask.
Result<bool> Await(Fd fd, Readiness wanted, std::optional<std::chrono::nanoseconds> limit,
                   std::optional<SignalSet> mask);

Status Kill(int pid_or_negated_group, int signal);
Status Waitid(idtype_t kind, Pid pid, siginfo_t& event, int options);

Result<Sid> Tcgetsid(Fd tty);
Status Tcsetpgrp(Fd tty, Pgid group);

// What mmap needs besides, for a stack.
int StackMappingFlags();

// Makes the call again whenever a signal handler interrupts it.
template <typename Call>
auto Restarting(Call call) {
  auto result = call();
  while (result.Is(EINTR)) result = call();
  return result;
}

}  // namespace gno::posix::host
