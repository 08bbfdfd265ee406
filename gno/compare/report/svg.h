// Reports as one SVG file, with each timeline below the last.
#pragma once

#include <span>
#include <string>

#include "gno/compare/races/replay.h"

namespace gno::compare {

std::string RunsAsSvg(std::span<const Comparison> comparisons);
std::string RacesAsSvg(std::span<const Search> searches);

}  // namespace gno::compare
