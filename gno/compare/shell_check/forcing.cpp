#include "gno/compare/shell_check/forcing.h"

#include <algorithm>

namespace gno::compare::shell_check {
namespace {

using posix::TraceEvent;
using Call = posix::TracedCall::Kind;

// A process that tries a call again and again is waiting for another, and loses its precedence.
constexpr int kMostTurnsRunning = 40;
constexpr int kMostTurns = 400;

bool IsTurningPoint(const TraceEvent& event) {
  if (event.kind == TraceEvent::Kind::kBorn || event.call.forks()) return true;
  const Call call = event.call.kind;
  return event.kind == TraceEvent::Kind::kCalling &&
         (call == Call::kSetpgid || call == Call::kTcsetpgrp || call == Call::kExec ||
          (call == Call::kKill && event.call.value != 0));
}

class Scheduler {
 public:
  Scheduler(Rig& rig, Order order) : rig_(rig), order_(order) {}

  bool Holds(const TraceEvent& event) {
    if (event.kind == TraceEvent::Kind::kBorn) births_.push_back(event.process);
    return IsTurningPoint(event);
  }

  TraceEvent Choose() {
    const auto precedes = [this](const TraceEvent& one, const TraceEvent& other) {
      return Rank(one.process) < Rank(other.process);
    };
    TraceEvent chosen = *std::min_element(rig_.held().begin(), rig_.held().end(), precedes);
    if (chosen.process != last_) turns_running_ = 0;
    for (const TraceEvent& other : rig_.held()) {
      if (other.process != chosen.process) NoteKeptWaiting(other);
    }
    kept_waiting_.erase(chosen.process);
    last_ = chosen.process;
    ++turns_running_;
    return chosen;
  }

 private:
  // The lowest goes first.
  long Rank(posix::Pid process) const {
    const auto everyone = static_cast<long>(births_.size());
    if (process == last_ && turns_running_ >= kMostTurnsRunning) return everyone + 1;
    // The shell is not among the births, and so comes after them all.
    const long age = std::find(births_.begin(), births_.end(), process) - births_.begin();
    return order_ == Order::kChildrenFirst ? age : -age;
  }

  void NoteKeptWaiting(const TraceEvent& held) {
    if (!kept_waiting_.insert(held.process).second) return;
    const char* const where = held.kind == TraceEvent::Kind::kBorn      ? "before its first step"
                              : held.kind == TraceEvent::Kind::kCalling ? "before its next call"
                                                                        : "as its fork returns";
    rig_.timeline().Note(held.process, std::string("(is held ") + where + ")");
  }

  Rig& rig_;
  Order order_;
  std::vector<posix::Pid> births_;
  std::set<posix::Pid> kept_waiting_;
  posix::Pid last_;
  int turns_running_ = 0;
};

}  // namespace

void Force(Trial& t, Order order, const std::function<void()>& begin, const Claim& goal,
           const std::function<void(const TraceEvent&)>& on_turn) {
  Rig& rig = t.rig();
  Scheduler scheduler(rig, order);
  t.Do(order == Order::kChildrenFirst ? "let the shell move only when no child could"
                                      : "let a child move only when the shell could not",
       [&] { rig.Hold([&scheduler](const TraceEvent& event) { return scheduler.Holds(event); }); });
  begin();
  const Claim has_turn_or_goal{"", [&] { return !rig.held().empty() || goal.holds(); }};
  for (int turns = 0; turns < kMostTurns && t.Try(has_turn_or_goal) && !rig.held().empty();
       ++turns) {
    const TraceEvent next = scheduler.Choose();
    if (on_turn) on_turn(next);
    rig.Release(next.thread);
  }
  rig.Hold(nullptr);
  while (!rig.held().empty()) rig.Release(rig.held().front().thread);
  t.Expect(goal);
}

}  // namespace gno::compare::shell_check
