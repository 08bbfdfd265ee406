// A process that kills the puppets once the driver has let go of it, or has itself been killed.
// Running puppets would leave when their pipes close, but a stopped one sees nothing.
#pragma once

#include "gno/compare/scenario/cast.h"
#include "posix/fd.h"

namespace gno::compare {

class Undertaker {
 public:
  Undertaker() = default;
  Undertaker(const Undertaker&) = delete;
  Undertaker& operator=(const Undertaker&) = delete;
  ~Undertaker() { Finish(); }

  // It keeps every descriptor that is open now, so call this before opening a pty.
  posix::Status Start();
  // Pid() for a puppet that has ended, whose pid may soon be a stranger's.
  posix::Status Tell(ProcessId id, posix::Pid pid);
  // For a new child of the driver, which must not keep the undertaker waiting.
  void CloseInChild() { orders_ = {}; }
  // Returns once every puppet has been sent SIGKILL.
  void Finish();

 private:
  posix::PipeEnds orders_;
  posix::Pid pid_;
};

}  // namespace gno::compare
