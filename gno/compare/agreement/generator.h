// Random sequences of steps. A seed gives the same sequence on every machine.
#pragma once

#include <cstdint>

#include "gno/compare/scenario/scenario.h"

namespace gno::compare {

Scenario RandomScenario(Rules rules, uint64_t seed);

}  // namespace gno::compare
