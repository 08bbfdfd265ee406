// Cuts a scenario down to the steps that matter.
#pragma once

#include <functional>

#include "gno/compare/scenario/scenario.h"

namespace gno::compare {

// Returns a scenario, without expectations, that `still_shows` accepts and that has no step to
// spare. Dropping a fork drops the steps that name the child.
Scenario Shrink(Scenario scenario, const std::function<bool(const Scenario&)>& still_shows);

}  // namespace gno::compare
