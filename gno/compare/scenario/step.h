// One thing that a process does, or that happens at a terminal, and how it turns out.
#pragma once

#include <cstdint>

#include "gno/compare/scenario/cast.h"
#include "posix/signals.h"

namespace gno::compare {

enum class Action : uint8_t {
  // By a process, in either model.
  kFork,
  kExec,
  kExit,
  kWait,
  kOpen,
  kClose,
  kRead,
  kWrite,
  kTcsetattr,
  kKill,
  kKillpg,
  kIgnore,
  kDefault,
  kBlock,
  kUnblock,
  kDiscard,
  kForward,
  // GNO's calls.
  kTcnewpgrp,
  kSettpgrp,
  kTctpgrp,
  // POSIX's calls.
  kSetpgid,
  kTcgetpgrp,
  kTcsetpgrp,
  kSetsid,
  kTiocsctty,
  // At a terminal.
  kKey,
  kType,
  kHangup,
  kTostop,
  kNoTostop,
};

constexpr bool IsByProcess(Action action) { return action < Action::kKey; }
constexpr bool IsGnoCall(Action action) {
  return action >= Action::kTcnewpgrp && action <= Action::kTctpgrp;
}
constexpr bool IsPosixCall(Action action) {
  return action >= Action::kSetpgid && action <= Action::kTiocsctty;
}
constexpr bool IsJobControlCall(Action action) { return IsGnoCall(action) || IsPosixCall(action); }

// Operands that the action does not take keep their defaults.
struct Step {
  bool operator==(const Step&) const = default;

  Action action = Action::kExit;
  ProcessId actor = kLogin;
  ProcessId target = kLogin;
  ProcessId leader = kLogin;  // POSIX names a group by the pid of the process that began it.
  TerminalId terminal = kFirstTerminal;
  int signal = 0;
  posix::SignalSet signals = {};
};

struct Outcome {
  enum Kind : uint8_t {
    kOk,
    kFailed,
    // The actor did not come back from the step. A call that stops its caller has no effect.
    kStopped,
    kKilled,
    kNotRun,  // The actor was not running, or the terminal had hung up.
    // From read and wait, which never block.
    kInput,
    kEndOfFile,
    kReaped,
    kChildStopped,
    kNothing,
    // From tcgetpgrp: whether the group is the caller's own.
    kForeground,
    kBackground,
  };

  constexpr Outcome(Kind how = kOk) : kind(how) {}
  constexpr Outcome(posix::Error failure)
      : kind(failure.number == 0 ? kOk : kFailed), error(failure.number) {}
  bool operator==(const Outcome&) const = default;

  Kind kind;
  int error = 0;
};

}  // namespace gno::compare
