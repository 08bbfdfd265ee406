// The order in which launches run while no race is being forced. Left to the host, a shell that has
// a race would fail any check now and then. In this order it loses none, and so fails only the
// checks that are about the race:
//
//   A child makes its calls before the shell makes its own.
//   The shell makes its own, and comes to rest, before the command runs or is continued.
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
  std::set<posix::Pid> ready_;  // Children that have come to their exec, or to their end.
  std::set<posix::Pid> commands_;
};

}  // namespace gno::compare::shell_check
