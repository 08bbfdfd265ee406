// A real pty, seen from its keyboard.
#pragma once

#include <termios.h>

#include <string_view>

#include "gno/compare/scenario/step.h"
#include "posix/pty.h"

namespace gno::compare {

class LiveTerminal {
 public:
  posix::Status Open();

  // Returns only once the host has acted on the step.
  posix::Result<Outcome> Perform(const Step& step);
  void CloseMaster() { pty_.master.Reset(); }

  // Zero where no session owns the terminal.
  posix::Sid Owner() const;
  posix::Pgid Group() const;
  const posix::Pty& pty() const { return pty_; }

 private:
  posix::Status Type(std::string_view keys, std::string_view echo);
  posix::Status ChangeLocalModes(tcflag_t set, tcflag_t clear);

  posix::Pty pty_;
};

}  // namespace gno::compare
