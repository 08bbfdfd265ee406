#include "posix/mapping.h"

#include <sys/mman.h>

namespace gno::posix {

Result<Mapping> Mapping::Private(size_t size) { return Map(size, MAP_PRIVATE); }
Result<Mapping> Mapping::Shared(size_t size) { return Map(size, MAP_SHARED); }

Result<Mapping> Mapping::Stack(size_t size) {
  constexpr size_t kGuardSize = size_t{64} << 10;
  Result<Mapping> stack = Map(kGuardSize + size, MAP_PRIVATE | MAP_NORESERVE | MAP_STACK);
  if (!stack.ok()) return stack;
  if (mprotect(stack->pages_.data(), kGuardSize, PROT_NONE) != 0) return Error{errno};
  stack->guard_size_ = kGuardSize;
  return stack;
}

Mapping::~Mapping() {
  if (!pages_.empty()) munmap(pages_.data(), pages_.size());
}

Result<Mapping> Mapping::Map(size_t size, int flags) {
  void* const start = mmap(nullptr, size, PROT_READ | PROT_WRITE, flags | MAP_ANONYMOUS, -1, 0);
  if (start == MAP_FAILED) return Error{errno};
  Mapping mapping;
  mapping.pages_ = {static_cast<char*>(start), size};
  return mapping;
}

}  // namespace gno::posix
