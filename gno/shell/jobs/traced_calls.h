// The job-control calls of both models on the shell's terminal, with the --trace line for each:
//
//   trace: shell 41: tcnewpgrp(tty) = 0; terminal: group 42
//   trace: stage 43: settpgrp(tty) = 0; terminal: group 42
//   trace: shell 41: tctpgrp(tty, 41) = 0; terminal: group 41 (shell)
//
// Safe between fork and exec.
#pragma once

#include <atomic>

#include "posix/ids.h"
#include "posix/result.h"

namespace gno::shell {

class TracedCalls {
 public:
  TracedCalls(posix::Fd tty, const std::atomic<bool>& tracing);

  posix::Status Tcnewpgrp() const;
  posix::Status Settpgrp() const;
  posix::Status Tctpgrp(posix::Pid pid) const;

  posix::Status Setpgid(posix::Pid pid, posix::Pgid group) const;
  posix::Status Tcsetpgrp(posix::Pgid group) const;

 private:
  template <typename... Pieces>
  posix::Status Traced(posix::Status outcome, const Pieces&... call) const;

  posix::Fd tty_;
  posix::Pid shell_;
  const std::atomic<bool>& tracing_;
};

}  // namespace gno::shell
