// Pseudo-terminals.
#pragma once

#include <string>

#include "posix/fd.h"
#include "posix/result.h"

namespace gno::posix {

struct Pty {
  UniqueFd master;
  UniqueFd slave;
  std::string slave_path;
};

// A new pair that no session owns.
Result<Pty> OpenPty();

}  // namespace gno::posix
