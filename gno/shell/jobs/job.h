// A pipeline's processes. The job's state is never stored: it follows from theirs.
#pragma once

#include <termios.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "posix/ids.h"
#include "posix/process.h"
#include "posix/result.h"

namespace gno::shell {

enum class JobState { kRunning, kStopped, kFinished };

// Without job control a job stays in the shell's group.
enum class Grouping { kOwnGroup, kShellsGroup };

struct Process {
  posix::Pid pid;
  // The latest thing that happened to it. A new process is as one just continued.
  posix::ChildEvent::Kind event = posix::ChildEvent::Kind::kContinued;
  int value = 0;

  JobState state() const;
  // The signal that ended it, or zero.
  int fatal_signal() const;
  // As $? shows it.
  int status() const;
};

struct Job {
  int number = 0;
  std::string command;
  Grouping grouping = Grouping::kShellsGroup;
  std::vector<Process> processes;
  // The terminal's modes when the job last stopped in the foreground.
  std::optional<termios> modes = std::nullopt;
  // Greater for a job that was started, stopped or resumed later.
  uint64_t recency = 0;
  bool pipefail = false;

  JobState state() const;
  // The process that speaks for the job: the last that is in the job's state. With `pipefail`
  // that is the last to fail, if any did.
  const Process& spokesman() const;
  int status() const { return spokesman().status(); }
  std::vector<posix::Pid> LivePids() const;

  // Signals the groups that the job's processes are in now, since a program may leave the one
  // that it was given. ESRCH if they have all finished.
  posix::Status Signal(int signal) const;
};

}  // namespace gno::shell
