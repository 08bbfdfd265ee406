// Reports for a terminal.
#pragma once

#include <span>
#include <string>

#include "gno/compare/agreement/survey.h"
#include "gno/compare/report/summary.h"
#include "gno/compare/report/text_table.h"

namespace gno::compare {

std::string ListAsText(const Catalogue& catalogue, const TextStyle& style);
std::string SummaryAsText(std::span<const Comparison> comparisons, const TextStyle& style);
std::string RunsAsText(std::span<const Comparison> comparisons, const TextStyle& style);
std::string RacesAsText(std::span<const Search> searches, const TextStyle& style);
std::string SurveysAsText(std::span<const Survey> surveys, const TextStyle& style);

}  // namespace gno::compare
