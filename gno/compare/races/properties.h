// What must be true of a launch, however its steps fall.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "gno/compare/races/world.h"
#include "gno/compare/scenario/scenario.h"

namespace gno::compare {

enum class Property { kOneGroup, kForegroundReads, kBackgroundGetsNoInput, kTerminalReturns };

inline constexpr std::array kAllProperties = {Property::kOneGroup, Property::kForegroundReads,
                                              Property::kBackgroundGetsNoInput,
                                              Property::kTerminalReturns};

std::string_view NameOf(Property property);
// What it means for the property to be violated.
std::string_view DescribeViolation(Property property);

// Where the step that led to `world` broke the property, an expectation that fails there.
std::optional<Expectation> FindBreach(Property property, const Launch& launch, const World& world,
                                      const Step& step, Outcome outcome);

}  // namespace gno::compare
