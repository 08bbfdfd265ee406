// Reports as one HTML page, which has no scripts and loads nothing.
#pragma once

#include <span>
#include <string>

#include "gno/compare/races/replay.h"

namespace gno::compare {

std::string RunsAsHtml(std::span<const Comparison> comparisons);
std::string RacesAsHtml(std::span<const Search> searches);

}  // namespace gno::compare
