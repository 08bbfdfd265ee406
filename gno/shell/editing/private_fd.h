// Descriptors that the shell keeps for itself.
#pragma once

#include "posix/fd.h"

namespace gno::shell {

// Opens a file above the descriptors that a redirection can name.
inline posix::Result<posix::UniqueFd> OpenPrivately(const char* path, int flags) {
  constexpr posix::Fd kLowestPrivateFd{10};
  const posix::Result<posix::UniqueFd> file = posix::Open(path, flags, 0600);
  if (!file.ok()) return file.error();
  return posix::DupAtLeast(file->get(), kLowestPrivateFd);
}

}  // namespace gno::shell
