// The order in which launches run while no race is being forced. Left to the host, a shell that has
// a race would fail any check now and then. In this order it loses none, and so fails only the
// checks that are about the race:
//
//   A child joins its group before the shell goes on from the fork.
//   The shell comes to rest before a child takes the terminal, runs its command or is continued.
#pragma once

#include <set>
#include <span>

#include "posix/tracer.h"

namespace gno::compare::shell_check {

class GentleOrder {
 public:
  // It must be shown every event.
  bool Holds(const posix::TraceEvent& event);
  // Whether a held thread can go on without waiting for the session to come to rest.
  bool IsDue(const posix::TraceEvent& held) const;
  // Which goes on once it has.
  static posix::Pid Next(std::span<const posix::TraceEvent> held);

 private:
  std::set<posix::Pid> ready_;  // Those that have come to a tcsetpgrp, an exec or their end.
  std::set<posix::Pid> commands_;
};

}  // namespace gno::compare::shell_check
