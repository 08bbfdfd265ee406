// An empty group under the leader naming: an id that the terminal holds, and that no group has.
// Joining it fails, as with a group that has vanished, and the first joiner then renames it.
//
// Linux lets a terminal hold the pid of any process of the session. So one zombie helper, the
// placeholder, serves for every new group, and none costs a process. Other hosts want a real
// group, so there the id is that of an anchor, released as soon as the terminal has it.
#pragma once

#include "gno/core/host.h"
#include "gno/core/process_record.h"

namespace gno::core {

// With `lent`, joiners will tell LatestName what they rename the group to.
posix::Result<posix::Pgid> GiveProvisionalGroup(Host& host, ProcessRecord& record, posix::Fd tty,
                                                bool lent);

// What the group that the process last gave the terminal to is called now.
posix::Pgid LatestName(const ProcessRecord& record);

// For a joiner that has replaced a vanished group, and still has the session's lock.
void AnnounceRenaming(ProcessRecord& record, posix::Pgid before, posix::Pgid after);

void ReleasePlaceholder(Host& host, ProcessRecord& record);

// Notes the placeholder that the caller made but has no note of, as after an exec.
void RecoverPlaceholder(const posix::ChildEvent& helper, ProcessRecord& record);

}  // namespace gno::core
