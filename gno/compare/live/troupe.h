// The puppets of one live run: giving them orders, and learning what has become of them.
//
// There may be one Troupe at a time. It reaps every child of this process. The puppets die with
// it, even where this process is killed.
#pragma once

#include <optional>

#include "gno/compare/kernels/snapshot.h"
#include "gno/compare/live/live_terminal.h"
#include "gno/compare/live/puppet.h"
#include "posix/fd.h"
#include "posix/process_list.h"

namespace gno::compare {

class Troupe {
 public:
  struct Member {
    Life life = Life::kUnborn;
    int signal = 0;
    posix::ProcessInfo info;  // As last seen.
  };

  explicit Troupe(Cast cast) : cast_(cast) {}
  Troupe(const Troupe&) = delete;
  Troupe& operator=(const Troupe&) = delete;
  ~Troupe();

  // Starts kLogin, which has every terminal open and leads a session on the first.
  posix::Status Start(PerTerminal<LiveTerminal>& terminals);

  // Waits until the actor, which must be running, has answered or is running no longer.
  posix::Result<Outcome> Order(Command command);
  // Waits until every signal has been delivered, and brings the members up to date.
  posix::Status Settle();

  const Member& operator[](ProcessId id) const { return members_[id]; }

 private:
  struct Pipes {
    posix::PipeEnds commands;
    posix::PipeEnds lifeline;
  };

  posix::Status OpenPipes();
  Strings StringsOf(ProcessId id) const;
  // Empty where the puppet stopped or ended instead of answering.
  posix::Result<std::optional<Reply>> Exchange(ProcessId id, Command command);
  posix::Status Refresh(ProcessId id);
  void ReapOrphans();

  Cast cast_;
  PerProcess<Member> members_;
  PerProcess<Pipes> pipes_;
  posix::PipeEnds replies_;
  uint32_t serial_ = 0;
};

}  // namespace gno::compare
