// Runs a launch in a chosen order. Each birth, fork, setpgid, tcsetpgrp, kill and exec is held, and
// one is let go each time that the session has come to rest. A process that waits for another just
// leaves the turn to it, so no order is forced that the shell has made impossible.
#pragma once

#include <functional>

#include "gno/compare/shell_check/trial.h"

namespace gno::compare::shell_check {

enum class Order {
  kChildrenFirst,  // The oldest first. The shell moves only when no child can.
  kShellFirst,     // Then the youngest child.
};

// `begin` types the line. `on_turn` sees the session at rest, and what is about to be let go.
void Force(Trial& t, Order order, const std::function<void()>& begin, const Claim& goal,
           const std::function<void(const posix::TraceEvent&)>& on_turn = nullptr);

}  // namespace gno::compare::shell_check
