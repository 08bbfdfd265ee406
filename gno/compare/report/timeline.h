// A picture of a comparison. Each column gets a panel in which time runs downward, with a lane for
// each terminal and each process, coloured by group.
#pragma once

#include <string>

#include "gno/compare/run/trace.h"

namespace gno::compare {

// One <svg> element that needs nothing else, so it also serves as a file.
std::string Timeline(const Comparison& comparison);

}  // namespace gno::compare
