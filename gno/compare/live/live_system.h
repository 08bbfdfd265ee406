// The host itself: steps taken by real processes on real ptys, through libgno or POSIX's calls.
#pragma once

#include <memory>

#include "absl/status/statusor.h"
#include "gno/compare/live/troupe.h"
#include "gno/compare/scenario/runner.h"

namespace gno::compare {

// What the host has and Bernstein's model lacks.
struct HostFacts {
  struct Process {
    posix::Sid session;
    bool leads_session = false;
    bool names_shared_group = false;  // Another process is in the group that bears its pid.
    bool orphaned = false;
  };

  PerProcess<Process> processes;
  PerTerminal<posix::Sid> owners;  // Zero for a terminal that no session owns.
};

class LiveSystem {
 public:
  // It starts as Kernel::Boot does. See Troupe for what it asks of this process.
  static absl::StatusOr<std::unique_ptr<LiveSystem>> Boot(Rules rules, Cast cast);
  LiveSystem(Rules rules, Cast cast) : rules_(rules), cast_(cast), troupe_(cast) {}

  // An error means that the run broke, not that a call failed.
  absl::StatusOr<Outcome> Perform(const Step& step);
  absl::StatusOr<Snapshot> Look() const;
  HostFacts Facts() const;

 private:
  absl::Status Start();
  posix::Result<Outcome> Order(const Step& step);
  posix::Status TakeCountsFromLibgno(TerminalId terminal, Snapshot& snapshot) const;
  bool NamesSharedGroup(ProcessId id) const;
  bool IsOrphaned(posix::Pgid group) const;

  Rules rules_;
  Cast cast_;
  PerTerminal<LiveTerminal> terminals_;
  Troupe troupe_;
};

}  // namespace gno::compare
