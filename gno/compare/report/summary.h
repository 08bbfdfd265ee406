// What every format says alike: the summary of several comparisons, and the lessons of each.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "gno/compare/agreement/host_limits.h"
#include "gno/compare/races/replay.h"

namespace gno::compare {

// The built-in scenarios, or the built-in protocols.
struct Catalogue {
  std::string kind;
  std::string heading;
  std::vector<std::pair<std::string, std::string>> titles = {};  // After their names.
};

struct Summary {
  struct Row {
    const Comparison* comparison;
    bool runners_differ;
    std::string calls;                   // "3:5", for GNO and POSIX.
    std::vector<std::string> incidents;  // One for each runner.
  };

  std::vector<Runner> runners;  // Those on which anything ran.
  std::vector<Row> rows;
};

inline constexpr char kSummaryKey[] =
    "manual and kernel are GNO's two dialects. A cell is the run's last error, or last signal "
    "that stopped or killed; ! marks runners that differ.";

inline constexpr char kStepKey[] =
    "'g2 1+2 [tty] a b*' is a group that 1 terminal and 2 processes refer to: it holds tty, and b "
    "is stopped. 's1 [tty] a b' is a session, which GNO lacks. ! marks a step on which the "
    "runners differ.";

Summary Summarize(std::span<const Comparison> comparisons);

// The host's limits that parted a live run from the one in memory, each once.
std::vector<const HostLimit*> LimitsMet(std::span<const Comparison> comparisons);

// "Host limit NAME: DESCRIPTION." for each of those.
std::vector<std::string> DescribeLimits(const Comparison& comparison);

// Paragraphs on whether the host showed the race, on its cause and on its cure.
std::vector<std::string> DescribeRace(const Race& race);
// What was explored.
std::string DescribeSearches(std::span<const Search> searches);

}  // namespace gno::compare
