// What can be seen of a system between two steps. The same for kernels in memory and live ones.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "gno/compare/scenario/cast.h"
#include "posix/ids.h"

namespace gno::compare {

// GNO's group zero: a terminal with it signals nobody and stops nobody.
inline constexpr posix::Pgid kNoGroup;

// The id of the group that a process begins under POSIX. Any other group has a higher one.
constexpr posix::Pgid GroupNamedAfter(ProcessId id) {
  return posix::Pgid(static_cast<int>(id) + 1);
}
inline constexpr posix::Pgid kFirstNamelessGroup{kMostProcesses + 2};

enum class Life : uint8_t { kUnborn, kRunning, kStopped, kZombie, kReaped };

constexpr bool IsAlive(Life life) { return life == Life::kRunning || life == Life::kStopped; }
constexpr bool HasEnded(Life life) { return life == Life::kZombie || life == Life::kReaped; }

struct ProcessState {
  bool operator==(const ProcessState&) const = default;

  Life life = Life::kUnborn;
  int signal = 0;     // The one that stopped or killed it.
  posix::Pgid group;  // Only while it is alive.
};

struct GroupCounts {
  bool operator==(const GroupCounts&) const = default;

  posix::Pgid group;
  int terminals = 0;
  int processes = 0;
};

// What POSIX has and Bernstein's model lacks. A session is known by its leader, who may be dead.
struct Sessions {
  bool operator==(const Sessions&) const = default;

  PerProcess<std::optional<ProcessId>> leaders;  // Of each living process's session.
  PerProcess<bool> orphaned;                     // Whether a living process's group is.
  PerTerminal<std::optional<ProcessId>> owners;
};

struct Snapshot {
  // Sessions count only where both have them.
  bool operator==(const Snapshot& other) const;

  // Null where nothing refers to the group.
  const GroupCounts* CountsOf(posix::Pgid group) const;
  // Fills `groups` by counting, for a system that keeps no such table.
  void CountGroups();
  // Changes every group id: the terminals' first, then the processes'. Sorts `groups` afterwards.
  void RenameGroups(const std::function<posix::Pgid(posix::Pgid)>& rename);

  PerProcess<ProcessState> processes;  // kLogin stays unborn.
  PerTerminal<posix::Pgid> terminals;
  std::vector<GroupCounts> groups;
  std::optional<Sessions> sessions;  // GNO's kernels in memory have none.
};

}  // namespace gno::compare
