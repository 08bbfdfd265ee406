// A group with no processes, which POSIX does not have.
//
// The host keeps a group while any process is in it, a zombie included. An anchor is a zombie,
// alone in a group of its own: no signal can harm it, and reaping it lets the group go. It is a
// helper of the caller's where the host has helpers, and otherwise a child of the caller's keeper.
#pragma once

#include "gno/core/host.h"
#include "gno/core/process_record.h"

namespace gno::core {

posix::Result<posix::Pgid> CreateAnchor(Host& host, Keeper& keeper);
void ReleaseAnchor(Host& host, Keeper& keeper, posix::Pgid group);

// Notes the anchor that the caller made but has no note of, as after an exec.
void RecoverAnchor(const posix::ChildEvent& helper, ProcessRecord& record);

}  // namespace gno::core
