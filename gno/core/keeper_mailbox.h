// What a process and its keeper share. It is memory, since a pipe would be a descriptor in the
// user's way.
#pragma once

#include <atomic>
#include <csignal>
#include <cstdint>

#include "posix/ids.h"
#include "posix/result.h"

namespace gno::core {

struct KeeperMailbox {
  // The keeper may retire by itself only from kIdle, which is never in the middle of a call.
  enum State : uint32_t { kIdle, kAsked, kAnswered, kRetired };
  enum class Request { kCreateAnchor, kReleaseAnchor, kFollowName, kRetire };

  // The one signal that needs no permission within a session, and that a stopped process hears.
  static constexpr int kWakeSignal = SIGCONT;
  // From a joiner: the terminal's group has a new name.
  static constexpr int kRenamedSignal = SIGUSR1;

  std::atomic<uint32_t> state = kAsked;
  Request request = Request::kCreateAnchor;
  posix::Pgid group;  // Asked about, or made.
  posix::Error error;

  posix::Pid user;
  std::atomic<posix::Pid> keeper;
  // As in ProcessRecord, and a third for a stepping stone. Unused ones are zero.
  posix::Pgid anchors[3];
  std::atomic<posix::Pgid> followed_name;
};

// The keeper's whole life. It is born with every signal blocked.
[[noreturn]] void ServeAsKeeper(KeeperMailbox& mailbox);

// A keeper advertises the name that it follows by a claim on this byte of this device.
inline constexpr char kNameRegister[] = "/dev/null";
constexpr long ByteForName(posix::Pgid name) { return (1L << 30) + name.value(); }

}  // namespace gno::core
