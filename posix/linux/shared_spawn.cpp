#include <sys/utsname.h>

#include <csignal>
#include <cstdlib>
#include <cstring>
#include <utility>

#include "posix/linux/clone.h"
#include "posix/spawner.h"

#ifdef GNO_SANITIZED
#include <sanitizer/asan_interface.h>
#endif

namespace gno::posix {
namespace {

constexpr size_t kStackSize = size_t{128} * 1024;

constinit Cloner cloner;

// Before 5.16, a signal that dumps one process's core kills all that share its memory.
bool CoreDumpsSpread() {
  utsname system{};
  if (uname(&system) != 0) return true;
  char* rest = nullptr;
  const long major = std::strtol(system.release, &rest, 10);
  const long minor = *rest == '.' ? std::strtol(rest + 1, nullptr, 10) : 0;
  return std::pair(major, minor) < std::pair(5L, 16L);
}

// It cannot run two processes in one address space, and aborts instead of saying so.
bool UnderValgrind() {
  const char* const preloaded = std::getenv("LD_PRELOAD");
  return preloaded != nullptr && std::strstr(preloaded, "vgpreload") != nullptr;
}

}  // namespace

Result<Pid> Spawner::SpawnInOwnMemory(int (*body)(void*), void* argument, Visibility visibility) {
  static const bool unsafe = CoreDumpsSpread() || UnderValgrind();
  if (unsafe || cloner.refused()) return Error{ENOSYS};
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
  const int exit_signal = visibility == Visibility::kOrdinary ? SIGCHLD : 0;
  busy_ = 1;
  const Result<Pid> child =
      cloner.Clone(body, argument, stack, CLONE_VM | CLONE_CHILD_CLEARTID | exit_signal, &busy_);
  if (!child.ok()) busy_ = 0;
  return child;
}

}  // namespace gno::posix
