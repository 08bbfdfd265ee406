// The commands that the shell is given to run. Each is gno-compare itself, under the name of a link
// in the scratch home, so it needs no argument, quoting or search path. It reports how the shell
// started it, and then does as it is told through a socket, not through the terminal.
#pragma once

#include <termios.h>

#include <span>
#include <string_view>

#include "posix/ids.h"
#include "posix/signals.h"

namespace gno::compare::shell_check {

// A probe's name is this and one letter. The other two are files beside it.
inline constexpr char kProbePrefix[] = "probe-";
inline constexpr char kSocketName[] = "socket";
inline constexpr char kCommandName[] = "command";  // The shell's file and words, each ended by NUL.

// What a probe found at its first instant.
struct Greeting {
  char letter = 0;
  posix::Pid pid;
  posix::Pid parent;
  posix::Pgid group;
  posix::Pgid terminals_group;  // Zero where it has no controlling terminal.
  posix::Sid session;
  posix::SignalSet ignored;
  posix::SignalSet blocked;
  tcflag_t local_modes = 0;
  char argument[16] = {};  // The first, if any.
};

enum class Errand {
  kExit,  // With the request's value as its status.
  kReadInput,
  kReadTerminal,  // /dev/tty, as a pager does.
  kWriteTerminal,
  kSetRawModes,  // No echo and no lines; the keys still send signals.
  kStop,
  kCatchKeys,
  kIgnoreHangup,
  kLeadGroup,
  kTakeTerminal,
  kFork,  // The child is the probe whose letter is the request's value.
  kBecomeShell,
};

struct Request {
  Errand errand = Errand::kExit;
  int value = 0;
};

struct Reply {
  int error = 0;
  char text[32] = {};  // What was read.
};

// Call first thing in main. It returns only if the program was not started as a probe.
void ServeIfProbe(std::span<char* const> words);

}  // namespace gno::compare::shell_check
