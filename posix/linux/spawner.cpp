#include "posix/spawner.h"

#include <sched.h>

#include <csignal>
#include <cstdlib>
#include <cstring>

#ifdef GNO_SANITIZED
#include <sanitizer/asan_interface.h>
#endif

namespace gno::posix {
namespace {

constexpr size_t kStackSize = size_t{128} * 1024;

// Valgrind cannot run two processes in one address space, so there the child gets a copy.
bool CanShareMemory() {
  static const bool can = [] {
    const char* const preloaded = std::getenv("LD_PRELOAD");
    return preloaded == nullptr || std::strstr(preloaded, "vgpreload") == nullptr;
  }();
  return can;
}

}  // namespace

Result<Pid> Spawner::Spawn(int (*body)(void*), void* argument, Visibility visibility) {
  if (stack_.bytes().empty()) {
    Result<Mapping> stack = Mapping::Stack(kStackSize);
    if (!stack.ok()) return stack.error();
    stack_ = *std::move(stack);
  }
  const std::span<char> stack = stack_.bytes();
#ifdef GNO_SANITIZED
  // The last child's frames never returned, so ASan still has them marked.
  ASAN_UNPOISON_MEMORY_REGION(stack.data(), stack.size());
#endif
  const int sharing = CanShareMemory() ? CLONE_VM | CLONE_CHILD_CLEARTID : 0;
  const int exit_signal = visibility == Visibility::kOrdinary ? SIGCHLD : 0;
  busy_ = sharing;
  const int pid = clone(body, stack.data() + stack.size(), sharing | exit_signal, argument, nullptr,
                        nullptr, &busy_);
  if (pid >= 0) return Pid(pid);
  busy_ = 0;
  return Error{errno};
}

}  // namespace gno::posix
