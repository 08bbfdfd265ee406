// What must be true of a launch, however its steps fall.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "gno/compare/races/world.h"

namespace gno::compare {

enum class Property {
  kOneGroup,
  kForegroundReads,
  kBackgroundGetsNoInput,
  kTerminalReturns,
  kStagesStart,
};

inline constexpr std::array kAllProperties = {Property::kOneGroup, Property::kForegroundReads,
                                              Property::kBackgroundGetsNoInput,
                                              Property::kTerminalReturns, Property::kStagesStart};

std::string_view NameOf(Property property);
// What it means for the property to be violated.
std::string_view DescribeViolation(Property property);

// What went wrong, and to whom.
struct Harm {
  enum class Kind {
    kInShellsGroup,
    kInOtherGroup,  // Than `other`.
    kStoppedForReading,
    kRefusedRead,
    kGotInput,
    kShellLost,        // Stopped, or ended.
    kTerminalNotBack,  // Though the shell has made its last call.
    kJobDivided,       // The shell waits, while the victim is stopped and `other` runs.
    kEndlessWait,      // At an `await`, which no kernel shows.
  };

  Kind kind;
  ProcessId victim = kShell;
  ProcessId other = kLogin;
};

// Whether the move that led to `world` broke the property.
std::optional<Harm> FindHarm(Property property, const Launch& launch, const World& world,
                             const std::optional<Step>& step, Outcome outcome);

}  // namespace gno::compare
