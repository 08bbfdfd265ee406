// A puppet is a real process that makes one call each time that it is told to.
#pragma once

#include <cstdint>
#include <span>

#include "gno/compare/scenario/step.h"
#include "posix/ids.h"

namespace gno::compare {

// A puppet's ends of its pipes. Descriptors have the same numbers in every puppet.
struct Strings {
  posix::Fd commands;
  posix::Fd replies;        // Shared by all puppets.
  bool last_words = false;  // See last_words.h.
};

struct Command {
  enum class Kind { kPing, kStep };

  Kind kind = Kind::kPing;
  uint32_t serial = 0;
  Step step = {};
  int dialect = 0;
  int naming = 0;
  // The step's operands, as the host knows them.
  posix::Pid target = {};
  posix::Pid leader = {};
  posix::Fd terminal = {};
  char terminal_path[32] = {};
  Strings child = {};
};

struct Reply {
  uint32_t serial = 0;
  Outcome outcome = {};
  posix::Pid child = {};
  // Last words answer nothing. Their signal is zero once the speaker has got over it.
  posix::Pid speaker = {};
  int signal = 0;
};

// For a new child of the driver. It begins a session on `terminal`, and then obeys.
[[noreturn]] void BecomeFirstPuppet(Strings strings, posix::Fd terminal);

// An exec step starts the running program again. Its main must call this first, with the arguments
// after the program's name. It returns at once in a process that is not a puppet.
void ResumeIfPuppet(std::span<char* const> arguments);

}  // namespace gno::compare
