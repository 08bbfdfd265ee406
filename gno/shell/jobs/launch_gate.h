// The gate where a job's stages wait until all have joined its group and the shell has done its
// part. No stage runs a program before that, and so:
//
//   - none can exit, or take the terminal, while another has yet to join;
//   - none can read input while the terminal is only lent to a background job;
//   - a launch that fails midway has run nothing.
#pragma once

#include <atomic>
#include <cstdint>

#include "posix/ids.h"
#include "posix/mapping.h"
#include "posix/result.h"

namespace gno::shell {

class LaunchGate {
 public:
  // A stage's claim on one launch. It stays valid when the shell has gone on to the next.
  class Ticket {
   public:
    // Each of these gives EOWNERDEAD once the shell has died. Safe after fork.
    posix::Status CheckShell() const;
    // Arrives, and waits for the others.
    posix::Status Pass() const;
    // Waits until some stage has arrived.
    posix::Status AwaitFirstArrival() const;

    // The claim on the next time that the gate closes.
    Ticket Next() const;

   private:
    friend class LaunchGate;

    posix::Status AwaitOpeningOr(uint32_t flag) const;

    std::atomic<uint32_t>* word_ = nullptr;
    uint32_t launch_ = 0;
    posix::Pid shell_;
  };

  // `memory` is shared with forked children.
  explicit LaunchGate(posix::Mapping memory);

  // Lets through any stage that still waits, and closes the gate for this many.
  Ticket Close(size_t stages);
  // The shell's arrival. The gate opens with the last arrival, whoever's that is.
  void Arrive();
  // Opens it whoever has yet to come.
  void Open();
  bool IsOpen() const;
  // Changes with each launch.
  uint32_t CurrentLaunch() const;

  // Sleeps for a short time at most. True if only the shell has yet to arrive.
  bool AwaitStages();

 private:
  posix::Mapping memory_;
  Ticket current_;
};

}  // namespace gno::shell
