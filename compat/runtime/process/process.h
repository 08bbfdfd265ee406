// What the runtime keeps for each process. Forked children share every global variable, so none of
// this may live in one.
#pragma once

#include <atomic>
#include <csignal>
#include <cstdint>
#include <cstdio>

#include "compat/runtime/toolbox/text_channel.h"

namespace gno::compat {

class Sleeper;

// GNO's signals are 1 to 31.
inline constexpr int kSignalCount = 32;

struct Process {
  enum class Birth : std::uint8_t { kExec, kSharingFork, kCopyingFork };

  Birth birth = Birth::kExec;

  // As the program gave them. The host has the runtime's handler in their place.
  struct sigaction actions[kSignalCount] = {};
  std::atomic<unsigned> handlers_run = 0;
  std::atomic<unsigned> other_handlers_run = 0;  // For any signal but SIGCHLD.
  std::atomic<unsigned> children_collected = 0;
  std::atomic<unsigned> collected_when_handler_ended = 0;
  std::atomic<Sleeper*> sleeper = nullptr;

  // Null for the host's own streams.
  FILE* out = nullptr;
  FILE* err = nullptr;
  TextChannel text_channels[3];

  char* stack_bottom = nullptr;  // Null for the host's own stack.
  char* stack_check_top = nullptr;
};

Process& ThisProcess();
void SetThisProcess(Process& process);

}  // namespace gno::compat
