// How the runtime faces a GNO program. compat/include/gno-cc/calls.h declares the other side.
#pragma once

#include <cerrno>

#include "posix/result.h"

// Weak, because the program may define a function of the same name for its own ends. For that
// reason too, the runtime never calls its own entries.
#define GNOCC_ENTRY extern "C" __attribute__((weak, visibility("default")))

namespace gno::compat {

inline int Fail(int number) {
  errno = number;
  return -1;
}

inline int Return(posix::Status status) { return status.ok() ? 0 : Fail(status.error().number); }

template <typename T>
T Return(posix::Result<T> result) {
  return result.ok() ? *result : static_cast<T>(Fail(result.error().number));
}

}  // namespace gno::compat
