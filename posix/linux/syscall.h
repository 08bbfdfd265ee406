// Linux only: system calls that bypass libc.
//
// libc's wrappers store into `errno` and act on thread cancellation. Both are thread state,
// which a child that shares its parent's memory has no copy of, so everything in posix/ that
// such a child may call comes through here.
#pragma once

#include <sys/syscall.h>
#include <unistd.h>

#include <cstddef>
#include <type_traits>

#include "posix/ids.h"
#include "posix/result.h"

namespace gno::posix {
namespace syscall_internal {

template <typename Tag>
long ToWord(Id<Tag> id) {
  return id.value();
}

template <typename T>
long ToWord(T value) {
  if constexpr (std::is_null_pointer_v<T>) {
    return 0;
  } else if constexpr (std::is_pointer_v<T>) {
    return reinterpret_cast<long>(value);
  } else {
    return static_cast<long>(value);
  }
}

// Returns the kernel's own answer: a result, or a negated errno number.
inline long Trap(long number, long a = 0, long b = 0, long c = 0, long d = 0, long e = 0) {
#if defined(__x86_64__)
  long result = 0;
  asm volatile("mov %5, %%r10; mov %6, %%r8; syscall"
               : "=a"(result)
               : "a"(number), "D"(a), "S"(b), "d"(c), "r"(d), "r"(e)
               : "rcx", "r8", "r10", "r11", "memory");
  return result;
#elif defined(__aarch64__)
  register long x8 asm("x8") = number;
  register long x0 asm("x0") = a;
  register long x1 asm("x1") = b;
  register long x2 asm("x2") = c;
  register long x3 asm("x3") = d;
  register long x4 asm("x4") = e;
  asm volatile("svc 0" : "+r"(x0) : "r"(x8), "r"(x1), "r"(x2), "r"(x3), "r"(x4) : "memory", "cc");
  return x0;
#else
#error "There is no trap for this processor: build with GNO_HOST=portable."
#endif
}

}  // namespace syscall_internal

template <typename... Arguments>
Result<long> Syscall(long number, Arguments... arguments) {
  constexpr long kLargestErrno = 4095;
  const long result = syscall_internal::Trap(number, syscall_internal::ToWord(arguments)...);
  if (result < 0 && result >= -kLargestErrno) return Error{static_cast<int>(-result)};
  return result;
}

// The same, begun again whenever a signal handler interrupts it.
template <typename... Arguments>
Result<long> RestartingSyscall(long number, Arguments... arguments) {
  Result<long> result = Syscall(number, arguments...);
  while (result.Is(EINTR)) result = Syscall(number, arguments...);
  return result;
}

}  // namespace gno::posix
