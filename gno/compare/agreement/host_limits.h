// The places where libgno cannot follow GNO, because the host keeps POSIX's rules, and those
// where the host does not settle things as the POSIX kernel in memory does.
#pragma once

#include <set>
#include <span>
#include <string_view>

#include "gno/compare/live/live_system.h"

namespace gno::compare {

// One step, as one side saw it.
struct Transition {
  Snapshot before;
  Outcome outcome;
  Snapshot after;
};

// A step on which the two sides may differ.
struct Divergence {
  bool Shows() const { return memory.outcome != live.outcome || memory.after != live.after; }

  Rules rules;
  Cast cast;
  Step step = {};
  Transition memory = {};
  Transition live = {};
  HostFacts host_before = {};
  HostFacts host_after = {};
  std::set<posix::Pgid> replaced_groups = {};  // Those whose id on the host has changed.
};

struct HostLimit {
  // Some limits part the two sides in ways that show only later, as with a blocked signal.
  enum Effect { kShowsAtOnce, kMayShowLater };

  std::string_view name;
  std::string_view model;  // As ModelOf gives it.
  std::string_view description;
  bool (*explains)(const Divergence& divergence);
  Effect effect = kShowsAtOnce;
};

std::span<const HostLimit> HostLimits();

// The limit that a run meets when an empty group waits on a terminal that no session owns. It
// ends by itself at the next settpgrp, so the run hides that group and goes on.
const HostLimit& DeferredGroupLimit();

// The limit that the step has met, or null.
const HostLimit* FindLimit(const Divergence& divergence);

}  // namespace gno::compare
