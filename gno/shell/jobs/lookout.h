// Hears a ^C that a short job is not there to hear.
//
// The terminal is with a job's group from before its first process joins until after its last
// has exited, and a key pressed at either end reaches nobody. In a loop of quick commands that is
// a quarter of the time. So there, an invisible process follows the terminal into each group.
#pragma once

#include <atomic>
#include <cstdint>
#include <optional>

#include "gno/shell/jobs/model.h"
#include "posix/spawner.h"

namespace gno::shell {

class Lookout {
 public:
  Lookout(posix::Fd tty, const Model& model) : tty_(tty), model_(model) {}

  // Call just before the terminal is lent. The job can do without, so a failure is silent.
  void Post();
  // Call once the terminal is back. Says whether SIGINT was sent to the job as it began or ended.
  [[nodiscard]] bool Recall();

 private:
  int Watch() const;

  posix::Fd tty_;
  const Model& model_;
  posix::Spawner spawner_;
  std::optional<posix::Pid> process_;
  std::atomic<uint32_t> recalled_ = 0;
};

}  // namespace gno::shell
