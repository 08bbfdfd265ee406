// What can be seen of a system between two steps. The same for kernels in memory and live ones.
#pragma once

#include <vector>

#include "gno/compare/scenario/cast.h"
#include "posix/ids.h"

namespace gno::compare {

// GNO's group zero: a terminal with it signals nobody and stops nobody.
inline constexpr posix::Pgid kNoGroup;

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

struct Snapshot {
  bool operator==(const Snapshot&) const = default;

  // Null where nothing refers to the group.
  const GroupCounts* CountsOf(posix::Pgid group) const;
  // Fills `groups` by counting, for a system that keeps no such table.
  void CountGroups();

  PerProcess<ProcessState> processes;  // kLogin stays unborn.
  PerTerminal<posix::Pgid> terminals;
  std::vector<GroupCounts> groups;
};

}  // namespace gno::compare
