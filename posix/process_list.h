// The list of processes. Async-signal-safe, and uses no heap.
//
//   ProcessList processes;
//   while (const std::optional<ProcessInfo> process = processes.Next()) Use(*process);
//   if (!processes.status().ok()) return processes.status();
//
// POSIX has no such list, so process_list/ has a file for each way that hosts give one. ENOSYS
// means that this host gives none, or only that of another PID namespace.
#pragma once

#include <cstddef>
#include <optional>

#include "posix/fd.h"
#include "posix/ids.h"
#include "posix/mapping.h"
#include "posix/result.h"
#include "posix/signals.h"

namespace gno::posix {

struct ProcessInfo {
  enum class State {
    kRunning,
    kSleeping,
    kStopped,
    kDead,  // A zombie, or one that does not count: a helper, or a caller of BecomeExtra.
  };

  Pid pid;
  Pid parent;  // Pid() for a process that the host hides, whose state is then kRunning.
  Pgid group;
  Sid session;
  State state = State::kDead;
  bool zombie = false;

  bool live() const { return state != State::kDead; }
};

// ESRCH where there is no such process, or the host hides it.
Result<ProcessInfo> InspectProcess(Pid pid);

// True for a zombie too, where the list shows it.
bool HasEnded(Pid pid);

// Whether `pid` is below `ancestor`, at any depth.
Result<bool> IsDescendant(Pid pid, Pid ancestor);

// Marks the caller, and children that it forks, as no part of the user's work, so that the list
// does not count them as live. The mark is to ignore kExtrasIgnore and no other signal, which
// every host's list shows; all others get their default.
void BecomeExtra();
inline constexpr SignalSet kExtrasIgnore{SIGUSR2, SIGALRM, SIGXCPU, SIGVTALRM};

// Whether any process has this controlling terminal. ENOSYS where the list is no proof of that.
Result<bool> IsAnyonesTerminal(Fd tty);

// A number above every descriptor that the caller has open.
Result<int> DescriptorTableSize();

class ProcessList {
 public:
  // Lists every process, or those of one session. That is much quicker, knows every helper, and
  // looks for those that the host hides.
  explicit ProcessList(std::optional<Sid> session = std::nullopt);

  // Empty at the end, and after an error.
  std::optional<ProcessInfo> Next();
  Status status() const { return status_; }
  // At the end: whether the host may have kept some out of the list after all.
  bool may_be_incomplete() const { return cursor_.host_hides; }

  // Where a host's reader keeps its place. Each uses the members that it needs.
  struct Cursor {
    UniqueFd directory;
    Mapping snapshot;
    alignas(8) char buffer[1024];
    size_t filled = 0;
    size_t offset = 0;
    bool host_hides = false;
    int next_to_probe = 0;
    int left_to_probe = 0;
    int pid_limit = 0;
  };

 private:
  std::optional<Sid> session_;
  Status status_;
  Cursor cursor_;
};

}  // namespace gno::posix
