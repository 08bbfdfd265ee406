// Whether a process is getting on with something, or waits for others to act.
#pragma once

#include <chrono>
#include <optional>

#include "posix/ids.h"

namespace gno::posix {

struct Activity {
  // From the least lively. A process is as lively as its liveliest thread.
  enum class State {
    kAsleep,   // Only an event can move it: it is blocked with no time limit, stopped or dead.
    kDozing,   // Blocked with a time limit, or the host cannot tell.
    kNapping,  // It waits for time alone.
    kBusy,     // Running, or waiting for a processor or a disk.
  };

  State state = State::kAsleep;
  // Empty where the host does not tell. It changes whenever the process has run at all.
  std::optional<std::chrono::nanoseconds> processor_time = {};
  // Differs between one kind of blocking call and another. Zero where the host does not tell.
  long blocked_in = 0;

  bool operator==(const Activity&) const = default;
};

Activity ActivityOf(Pid process);

}  // namespace gno::posix
