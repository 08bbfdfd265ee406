// The list of processes, from /proc. Async-signal-safe, and uses no heap.
//
//   ProcessList processes;
//   while (const std::optional<ProcessInfo> process = processes.Next()) Use(*process);
//   if (!processes.status().ok()) return processes.status();
//
// ENOSYS means that /proc is not mounted, or shows another PID namespace.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "posix/fd.h"
#include "posix/ids.h"
#include "posix/result.h"

namespace gno::posix {

struct ProcessInfo {
  enum class State {
    kRunning,
    kSleeping,
    kStopped,
    kDead,  // A zombie, or a helper (see helper_process.h), which is about to be one.
  };

  Pid pid;
  Pid parent;
  Pgid group;
  Sid session;
  State state = State::kDead;
  bool blocks_every_signal = false;

  bool live() const { return state != State::kDead; }
};

// Reads the text of /proc/PID/stat.
std::optional<ProcessInfo> ParseProcessStat(std::string_view text);

// ESRCH where there is no such process.
Result<ProcessInfo> InspectProcess(Pid pid);

// Whether `pid` is below `ancestor`, at any depth.
Result<bool> IsDescendant(Pid pid, Pid ancestor);

class ProcessList {
 public:
  // Lists every process, or those of one session, which is much quicker and knows every helper.
  explicit ProcessList(std::optional<Sid> session = std::nullopt);

  // Empty at the end, and after an error.
  std::optional<ProcessInfo> Next();
  Status status() const { return status_; }

 private:
  std::optional<Pid> NextPid();

  std::optional<Sid> session_;
  Status status_;
  UniqueFd directory_;
  alignas(8) char entries_[1024];
  size_t filled_ = 0;
  size_t offset_ = 0;
};

}  // namespace gno::posix
