// The host itself: steps taken by real processes on real ptys, through libgno or POSIX's calls.
#pragma once

#include <memory>

#include "absl/status/statusor.h"
#include "gno/compare/live/troupe.h"
#include "gno/compare/scenario/runner.h"

namespace gno::compare {

class LiveSystem {
 public:
  // It starts as Kernel::Boot does. See Troupe for what it asks of this process.
  static absl::StatusOr<std::unique_ptr<LiveSystem>> Boot(Rules rules, Naming naming, Cast cast);
  LiveSystem(Rules rules, Naming naming, Cast cast)
      : rules_(rules), naming_(naming), cast_(cast), troupe_(cast) {}

  // An error means that the run broke, not that a call failed.
  absl::StatusOr<Outcome> Perform(const Step& step);
  // A group whose id is a process's pid is given as GroupNamedAfter that process.
  absl::StatusOr<Snapshot> Look() const;
  // The orphans that have ended and still hold their groups, since init has not waited for them.
  PerProcess<bool> UnreapedOrphans() const;

 private:
  absl::Status Start();
  absl::StatusOr<Outcome> PerformAndSettle(const Step& step);
  posix::Result<Outcome> Order(const Step& step);
  posix::Status TakeCountsFromLibgno(TerminalId terminal, Snapshot& snapshot) const;
  Sessions LookAtSessions() const;
  std::optional<ProcessId> ProcessWith(posix::Pid pid) const;
  bool IsOrphaned(posix::Pgid group) const;

  Rules rules_;
  Naming naming_;
  Cast cast_;
  PerTerminal<LiveTerminal> terminals_;
  Troupe troupe_;
};

}  // namespace gno::compare
