// The puppets of one live run: giving them orders, and learning what has become of them.
//
// There may be one Troupe at a time. It reaps every child of this process. The puppets die with
// it, even where this process is killed.
#pragma once

#include <chrono>
#include <optional>

#include "gno/compare/kernels/snapshot.h"
#include "gno/compare/live/live_terminal.h"
#include "gno/compare/live/puppet.h"
#include "gno/compare/live/undertaker.h"
#include "posix/fd.h"
#include "posix/process_list.h"

namespace gno::compare {

class Troupe {
 public:
  struct Member {
    Life life = Life::kUnborn;
    int signal = 0;
    posix::ProcessInfo info;  // As last seen.
    ProcessId parent = kLogin;
    int last_word = 0;
    bool told_to_exit = false;
    bool unreaped = false;  // An orphan that has ended, and that init has yet to wait for.
  };

  explicit Troupe(Cast cast) : cast_(cast) {}
  Troupe(const Troupe&) = delete;
  Troupe& operator=(const Troupe&) = delete;
  ~Troupe();

  // Opens the terminals, and starts kLogin, which has them all and leads a session on the first.
  posix::Status Start(PerTerminal<LiveTerminal>& terminals);

  // Waits until the actor, which must be running, has answered or is running no longer.
  posix::Result<Outcome> Order(Command command);
  // Waits until every signal has been delivered, and brings the members up to date.
  posix::Status Settle();

  const Member& operator[](ProcessId id) const { return members_[id]; }

 private:
  posix::Status OpenPipesAndTerminals(PerTerminal<LiveTerminal>& terminals);
  [[noreturn]] void BecomeLogin(PerTerminal<LiveTerminal>& terminals);
  Strings StringsOf(ProcessId id) const;
  posix::Status Welcome(ProcessId id, posix::Pid pid);
  // Empty where the puppet stopped or ended instead of answering.
  posix::Result<std::optional<Reply>> Exchange(ProcessId id, Command command);
  // Takes one reply, if any comes in that time, and notes it if it is a puppet's last words.
  posix::Result<std::optional<Reply>> Listen(std::chrono::microseconds limit);
  posix::Status Refresh(ProcessId id);
  posix::Result<int> SignalThatStruck(const Member& member);
  void ReapOrphans();

  Cast cast_;
  bool last_words_ = false;
  PerProcess<Member> members_;
  Undertaker undertaker_;
  PerProcess<posix::PipeEnds> commands_;
  posix::PipeEnds replies_;
  uint32_t serial_ = 0;
};

}  // namespace gno::compare
