// Writes scenarios, and their parts, as the parser reads them.
#pragma once

#include <string>

#include "gno/compare/scenario/scenario.h"

namespace gno::compare {

std::string Print(const Scenario& scenario);
std::string Print(const Scenario& scenario, const Step& step);
std::string Print(const Scenario& scenario, const Expectation& expectation);

}  // namespace gno::compare
