// The host calls that one library call becomes, each noted for the trace:
//
//   gno[41]: tcnewpgrp(0) = 0 <- tcgetpgrp(0) = 41, clone() = 42, setpgid(42, 42) = 0, ...
#pragma once

#include <string_view>

#include "gno/core/keeper.h"
#include "posix/fixed_text.h"
#include "posix/ids.h"
#include "posix/process.h"
#include "posix/result.h"

namespace gno::core {

class Host {
 public:
  Host();

  posix::Result<posix::Pgid> Tcgetpgrp(posix::Fd tty);
  posix::Status Tcsetpgrp(posix::Fd tty, posix::Pgid group);
  posix::Result<posix::Pgid> Getpgid(posix::Pid pid);
  posix::Status Setpgid(posix::Pid pid, posix::Pgid group);
  posix::Status Setsid();
  posix::Status AcquireControllingTerminal(posix::Fd tty);
  posix::Status AwaitForeground(posix::Fd tty);
  posix::Result<posix::ChildEvent> RunHelper(int (*body)(void*), void* argument);
  void ReapHelper(posix::Pid helper);
  posix::Result<posix::ChildEvent> RunInFork(int (*body)(void*), void* argument);
  posix::Result<posix::Pgid> CreateAnchor(Keeper& keeper);
  void ReleaseAnchor(Keeper& keeper, posix::Pgid group);

  // Prints the trace of `call`, if tracing is on. One write, so that lines never interleave.
  void Report(std::string_view call, posix::Status outcome) const;

 private:
  template <typename... Pieces>
  void Note(posix::Status outcome, int value, const Pieces&... call);

  bool tracing_;
  posix::FixedText<400> notes_;
};

}  // namespace gno::core
