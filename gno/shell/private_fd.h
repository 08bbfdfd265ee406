// Descriptors that the shell keeps for itself.
#pragma once

#include "posix/fd.h"

namespace gno::shell {

// Scripts can name descriptors 0 to 9. The shell keeps its own from here up.
inline constexpr posix::Fd kFirstPrivateFd{10};

inline posix::Result<posix::UniqueFd> OpenPrivately(const char* path, int flags) {
  const posix::Result<posix::UniqueFd> file = posix::Open(path, flags, 0600);
  if (!file.ok()) return file.error();
  return posix::DupAtLeast(file->get(), kFirstPrivateFd);
}

}  // namespace gno::shell
