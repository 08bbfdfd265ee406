#include "posix/mapping.h"

#include <sys/mman.h>
#include <unistd.h>

namespace gno::posix {

Result<Mapping> Mapping::Shared(size_t size) { return Map(size, MAP_SHARED); }

Result<Mapping> Mapping::Stack(size_t size) {
  const auto page = static_cast<size_t>(getpagesize());
  Result<Mapping> stack = Map(page + size, MAP_PRIVATE | MAP_STACK);
  if (stack.ok() && mprotect(stack->bytes_.data(), page, PROT_NONE) != 0) return Error{errno};
  return stack;
}

Mapping::~Mapping() {
  if (!bytes_.empty()) munmap(bytes_.data(), bytes_.size());
}

Result<Mapping> Mapping::Map(size_t size, int flags) {
  void* const start = mmap(nullptr, size, PROT_READ | PROT_WRITE, flags | MAP_ANONYMOUS, -1, 0);
  if (start == MAP_FAILED) return Error{errno};
  Mapping mapping;
  mapping.bytes_ = {static_cast<char*>(start), size};
  return mapping;
}

}  // namespace gno::posix
