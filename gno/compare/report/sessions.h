// Sessions, as reports show them. GNO has none, so only POSIX and the host do.
#pragma once

#include <string>
#include <vector>

#include "gno/compare/run/trace.h"

namespace gno::compare {

// Calls the sessions of one run s1, s2... in order of appearance.
class SessionNames {
 public:
  SessionNames() = default;
  explicit SessionNames(const Trace& trace);

  size_t count() const { return leaders_.size(); }
  // Empty where it is in no session.
  std::string Of(const Snapshot& snapshot, ProcessId id) const;
  std::string Of(const Snapshot& snapshot, TerminalId id) const;

  // Each session with its terminal and its processes, as in "s2 [pty] a(leader) b".
  std::vector<std::string> Describe(const Scenario& scenario, const Snapshot& snapshot) const;

 private:
  std::string LedBy(std::optional<ProcessId> leader) const;

  std::vector<ProcessId> leaders_;
};

bool LeadsSession(const Snapshot& snapshot, ProcessId id);

// Whether a process or a terminal has changed its session. Births and deaths do not count.
bool SessionsChanged(const Snapshot& before, const Snapshot& after);

// "g2 orphaned" for each group that has just become so.
std::vector<std::string> DescribeNewOrphans(const Scenario& scenario, const Snapshot& before,
                                            const Snapshot& after);

}  // namespace gno::compare
