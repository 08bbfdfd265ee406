// Looking at, and clearing away, the processes that a test started.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "posix/process_list.h"
#include "tests/harness/deadline.h"

namespace gno::test {

// Zombies included.
std::vector<posix::ProcessInfo> ProcessesInSession(posix::Sid session);
std::vector<posix::ProcessInfo> ChildrenOf(posix::Pid parent);

// The name that `ps` shows; empty where the process is gone.
std::string ProcessName(posix::Pid pid);
std::vector<int> OpenDescriptors(posix::Pid pid);

// One of libgno's own processes, or gnosh's lookout, alive or dead.
bool IsHelper(posix::Pid pid);
// False on the portable back end, and where the host refuses them: libgno then uses a keeper.
bool HostHasHelpers();

bool IsStopped(posix::Pid pid);
// A zombie is not alive.
bool IsAlive(posix::Pid pid);

// Reaps a child. Returns its exit status, or 128 plus the signal that killed it.
std::optional<int> AwaitExit(posix::Pid child, const Deadline& deadline = Deadline());

// Reaps every child that has ended, and says whether that was all of them.
bool NoChildrenLeft();

// Kills and reaps whatever is left of a session that the test began.
void EndSession(posix::Sid session);

}  // namespace gno::test
