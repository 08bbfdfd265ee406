// Questions about a group's live members. They read the process list, so the calls ask them
// only after every cheaper test.
#pragma once

#include "posix/ids.h"
#include "posix/result.h"

namespace gno::core {

// Without a process list they answer true for any group that the host still knows.
posix::Result<bool> HasLiveMember(posix::Pgid group);
posix::Result<bool> HasLiveMemberBesidesCaller(posix::Pgid group);
posix::Result<bool> HasLiveMemberOutsideDescendants(posix::Pgid group);

}  // namespace gno::core
