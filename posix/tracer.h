// Watches, and can hold, the job-control calls of one process and all that it starts. Signals,
// stops and waits among them go on as if nobody were watching.
//
//   In the parent:                                  In the child, after that:
//     auto tracer = Trace(child);                     SubmitToTracing();
//     while (auto event = (*tracer)->Next()) {        Execve(...);
//       if (event->holds()) (*tracer)->Release(event->thread);
//     }
//
// The traced processes gain no privileges by exec, and are killed if the tracer's process ends.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "posix/ids.h"
#include "posix/result.h"

namespace gno::posix {

struct TracedCall {
  enum class Kind { kFork, kVfork, kExec, kSetpgid, kSetsid, kTcsetpgrp, kTcsetattr, kKill, kWait };

  Kind kind = Kind::kFork;
  int target = 0;  // The process or group, as it was passed.
  int value = 0;   // setpgid's group, kill's signal, wait's options or tcsetattr's c_lflag.
  std::string path = {};

  bool forks() const { return kind == Kind::kFork || kind == Kind::kVfork; }
};

struct TraceEvent {
  enum class Kind {
    kBorn,       // A new process, before its first instruction.
    kContinued,  // Before its next instruction.
    kCalling,    // Before `call` takes effect.
    kReturned,   // After it. `value` is its result, or minus an errno number.
    kSignalled,
    kStopped,
    kExited,
    kKilled,
  };

  Kind kind = Kind::kBorn;
  Pid process;
  Pid thread;
  int value = 0;  // Otherwise the signal, or the exit status.
  TracedCall call = {};

  // Whether the thread stays where it is until it is released.
  bool holds() const { return kind <= Kind::kReturned; }
};

class Tracer {
 public:
  virtual ~Tracer() = default;

  // Readable when Next may have something to tell.
  virtual Fd wakeup() const = 0;
  // Never waits. It reaps any child of the caller that has ended.
  virtual std::optional<TraceEvent> Next() = 0;
  virtual void Release(Pid thread) = 0;
  // Grows whenever a traced thread has needed the tracer, whether or not that made an event.
  virtual long steps() const = 0;

  virtual std::vector<Pid> Processes() const = 0;
  // By a signal. The process list cannot tell that of a traced process.
  virtual bool IsStopped(Pid process) const = 0;
};

// Tries tracing on a child made for the purpose. ENOSYS where the host has no way.
Status CheckTracing();

// The caller has one thread and one tracer at a time. SIGCHLD is blocked from now on.
Result<std::unique_ptr<Tracer>> Trace(Pid descendant);
Status SubmitToTracing();

}  // namespace gno::posix
