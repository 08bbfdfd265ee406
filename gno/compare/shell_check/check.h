// A named check, and what came of it.
#pragma once

#include <algorithm>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "gno/compare/shell_check/login.h"
#include "gno/compare/shell_check/timeline.h"

namespace gno::compare::shell_check {

class Trial;

enum class Basis { kPosix, kCustom };

struct Check {
  const char* name;
  Basis basis;
  // Features that the shell must have, and checks that it must pass, for this one to mean anything.
  const char* needs;
  const char* promise;
  const char* why;
  const char* how;
  void (*run)(Trial&);
  Placement placement = Placement::kForeground;
};

struct Area {
  const char* name;
  std::span<const Check> checks;
};

// Each has a file in checks/.
extern const Area kStartUp, kLaunch, kPipelines, kStopAndResume, kBackground, kModes, kNotices,
    kStatuses, kExitAndHangup, kNesting, kWrappers, kRaces;

inline constexpr const Area* kAreas[] = {&kStartUp,       &kLaunch,  &kPipelines, &kStopAndResume,
                                         &kBackground,    &kModes,   &kNotices,   &kStatuses,
                                         &kExitAndHangup, &kNesting, &kWrappers,  &kRaces};

inline const Area& AreaOf(const Check& check) {
  const auto has_it = [&check](const Area* area) {
    return std::any_of(area->checks.begin(), area->checks.end(),
                       [&check](const Check& each) { return &each == &check; });
  };
  // If no other has it, the last does.
  return **std::find_if(std::begin(kAreas), std::end(kAreas) - 1, has_it);
}

enum class Verdict { kPass, kFail, kSkip, kError };

struct Outcome {
  Verdict verdict = Verdict::kSkip;
  std::string saw = {};  // Or why it was skipped. For a feature that is there, how it is written.
  std::string did = {};
  std::vector<Moment> timeline = {};
};

// Of checks and of features, by name.
using Outcomes = std::map<std::string, Outcome>;

}  // namespace gno::compare::shell_check
