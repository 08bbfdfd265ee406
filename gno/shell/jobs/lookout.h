// Hears a ^C that a short job is not there to hear.
//
// The terminal stays with a job's group until after its last process has exited, and a key pressed
// then reaches nobody. In a loop of quick commands that is much of the time. So there, an extra
// process is moved from each job's group to the next, to die of the key.
#pragma once

#include <optional>

#include "gno/shell/jobs/launch_gate.h"
#include "posix/process.h"
#include "posix/spawner.h"

namespace gno::shell {

class Lookout {
 public:
  explicit Lookout(const LaunchGate& gate) : gate_(gate) {}

  // The job can do without, so a failure is silent.
  void PostIn(posix::Pgid group);
  // Once the terminal is back. Says whether ^C was pressed for a job as it began or ended.
  [[nodiscard]] bool Recall();
  // Ends it, and forgets what it heard.
  void Dismiss();
  // For each child that the shell reaps: on some hosts the lookout is one.
  void Record(const posix::ChildEvent& event);

 private:
  int Watch() const;

  const LaunchGate& gate_;
  posix::Spawner spawner_;
  std::optional<posix::Pid> process_;
  bool heard_ = false;
};

}  // namespace gno::shell
