// Linux only: children that share their parent's memory.
#pragma once

#include <sched.h>

#include <atomic>
#include <span>

#include "posix/ids.h"
#include "posix/result.h"

namespace gno::posix {

// Asks for one kind of child, until the host has refused it: an emulator may not know the flags,
// and a sandbox may forbid them.
class Cloner {
 public:
  bool refused() const { return refused_; }

  // ENOSYS for a refusal. The kernel zeroes `cleared`, under CLONE_CHILD_CLEARTID.
  Result<Pid> Clone(int (*body)(void*), void* argument, std::span<char> stack, int flags,
                    std::atomic<pid_t>* cleared = nullptr) {
    if (refused_) return Error{ENOSYS};
    const int saved_errno = errno;
    const int pid =
        clone(body, stack.data() + stack.size(), flags, argument, nullptr, nullptr, cleared);
    if (pid >= 0) return Pid(pid);
    const int error = std::exchange(errno, saved_errno);
    if (error != EINVAL && error != ENOSYS && error != EPERM) return Error{error};
    refused_ = true;
    return Error{ENOSYS};
  }

 private:
  std::atomic<bool> refused_ = false;
};

}  // namespace gno::posix
