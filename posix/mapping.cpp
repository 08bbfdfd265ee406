#include "posix/mapping.h"

#include <sys/mman.h>

#include "posix/host_calls.h"

namespace gno::posix {

Result<Mapping> Mapping::Private(size_t size) { return Map(size, MAP_PRIVATE); }
Result<Mapping> Mapping::Shared(size_t size) { return Map(size, MAP_SHARED); }

Result<Mapping> Mapping::Stack(size_t size) {
  constexpr size_t kGuardSize = size_t{64} << 10;
  Result<Mapping> stack = Map(kGuardSize + size, MAP_PRIVATE | host::StackMappingFlags());
  if (!stack.ok()) return stack;
  if (mprotect(stack->pages_.data(), kGuardSize, PROT_NONE) != 0) return Error{errno};
  stack->guard_size_ = kGuardSize;
  return stack;
}

Mapping::~Mapping() { Unmap(pages_); }

void Mapping::Unmap(std::span<char> kept) {
  if (!kept.empty()) munmap(kept.data(), kept.size());
}

Result<Mapping> Mapping::Map(size_t size, int flags) {
  const int saved_errno = errno;
  void* const start = mmap(nullptr, size, PROT_READ | PROT_WRITE, flags | MAP_ANON, -1, 0);
  if (start == MAP_FAILED) return Error{std::exchange(errno, saved_errno)};
  Mapping mapping;
  mapping.pages_ = {static_cast<char*>(start), size};
  return mapping;
}

}  // namespace gno::posix
