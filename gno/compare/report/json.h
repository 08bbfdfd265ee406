// Reports for programs. docs/compare.md lists the fields; later releases only add to them.
#pragma once

#include <span>
#include <string>

#include "gno/compare/agreement/survey.h"
#include "gno/compare/report/summary.h"

namespace gno::compare {

std::string ListAsJson(const Catalogue& catalogue);
std::string RunsAsJson(std::span<const Comparison> comparisons);
// The searches of one protocol must be adjacent.
std::string RacesAsJson(std::span<const Search> searches);
std::string SurveysAsJson(std::span<const Survey> surveys);

}  // namespace gno::compare
