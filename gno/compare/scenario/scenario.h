// A scenario: steps by named processes at named terminals, and what should be true after each.
// docs/scenarios.md describes the text form.
#pragma once

#include <string>
#include <vector>

#include "gno/compare/scenario/runner.h"
#include "gno/compare/scenario/step.h"

namespace gno::compare {

enum class Claim {
  kResult,
  kRunning,
  kStopped,
  kExited,
  kKilled,
  kForeground,
  kBackground,
  kTogether,
  kApart,
  kUndivided,
  kOrphaned,
  kSupervised,
  kGroups,
  kCounts,
};

struct Expectation {
  Claim claim = Claim::kResult;
  std::vector<ProcessId> processes = {};
  TerminalId terminal = kFirstTerminal;
  Outcome outcome = {};
  int signal = 0;  // Zero for any.
  std::vector<int> numbers = {};
  RunnerSet runners = RunnerSet::All();
  int line = 0;
};

struct Entry {
  Step step;
  RunnerSet runners = RunnerSet::All();
  std::vector<Expectation> expectations = {};
  int line = 0;
  std::string comment = {};  // Those of the step and of its expectations, as one paragraph.
};

struct Scenario {
  Cast cast() const { return {process_names.size(), terminal_names.size()}; }
  const std::string& NameOf(ProcessId process) const {
    return process_names.at(static_cast<size_t>(process) - 1);
  }
  const std::string& NameOf(TerminalId terminal) const {
    return terminal_names.at(static_cast<size_t>(terminal));
  }

  std::string name;  // A built-in's name, or the path of a file.
  std::string title;
  std::string comment;  // Those of the declarations.
  RunnerSet runners = RunnerSet::All();
  std::vector<std::string> process_names = {"sh"};  // From kFirstProcess on.
  std::vector<std::string> terminal_names = {"tty"};
  std::vector<Entry> entries;
};

}  // namespace gno::compare
