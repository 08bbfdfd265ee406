// A group with no processes, which POSIX does not have.
//
// The host keeps a group while any process is in it, a zombie included. An anchor is a zombie
// helper, alone in a group of its own: no signal can harm it, and reaping it lets the group go.
#pragma once

#include <optional>

#include "gno/core/host.h"

namespace gno::core {

posix::Result<posix::Pgid> CreateAnchor(Host& host);
void ReleaseAnchor(Host& host, posix::Pgid group);

// The anchor that the caller made but has no note of, as after an exec.
std::optional<posix::Pgid> FindForgottenAnchor();

}  // namespace gno::core
