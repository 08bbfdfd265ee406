#include "gno/compare/shell_check/stillness.h"

#include <algorithm>

#include "posix/clock.h"

namespace gno::compare::shell_check {
namespace {

using std::chrono_literals::operator""ms;
using std::chrono_literals::operator""s;
using State = posix::Activity::State;

// A shell that polls has come to rest once it has shown nothing for this long.
constexpr auto kQuietEnough = 60ms;
// More than twice the sleep(1) that some shells poll with.
constexpr auto kPatience = 2500ms;
// A process that is blocked with no time limit may still have set an alarm.
constexpr auto kGrace = 150ms;
// By the wall clock, for a process that is stuck in the kernel.
constexpr auto kLongestWait = 30s;
// Time in which the checker itself could not run is not known to have been idle.
constexpr auto kLongestStep = 25ms;

// A new process gets eight times as long to start up, and twenty times as long to nap: a child
// that sleeps to let its parent win a race must not get away with it.
constexpr int kStartUpAllowance = 8;
constexpr int kNapAllowance = 20;
// Waiting on a shell that spins costs real processor time.
constexpr int kSpinPenalty = 2;
// Of the millisecond between one look and the next.
constexpr int kMostDoublings = 4;
// A session that does this much in one wait is going round in circles.
constexpr int kMostDisturbances = 1000;
// Where the host does not tell, a busy process is taken to get this share of a processor.
constexpr int kPresumedRivals = 8;

}  // namespace

void Stillness::Admit(const std::vector<posix::Pid>& residents) {
  residents_.insert(residents.begin(), residents.end());
}

void Stillness::BeginWait() {
  wait_began_ = last_look_ = posix::Now();
  waited_ = asleep_ = {};
  disturbances_ = 0;
  own_time_ = std::clock();
}

void Stillness::Disturb() {
  if (++disturbances_ > kMostDisturbances) return Stir();
  quiet_ = {};
  looks_undisturbed_ = 0;
  Stir();
}

void Stillness::Stir() {
  asleep_ = {};
  looks_asleep_ = 0;
}

void Stillness::Look(const std::vector<posix::Pid>& processes) {
  struct Party {
    State state = State::kAsleep;
    Time used{};
  } residents, newcomers;

  ++looks_undisturbed_;
  const Time now = posix::Now();
  const Time step = std::min<Time>(now - std::exchange(last_look_, now), kLongestStep);
  std::map<posix::Pid, posix::Activity> seen;
  for (const posix::Pid pid : processes) {
    const posix::Activity activity = seen[pid] = posix::ActivityOf(pid);
    Party& party = IsResident(pid) ? residents : newcomers;
    party.state = std::max(party.state, activity.state);
    const auto before = last_seen_.find(pid);
    if (activity.state != State::kBusy || before == last_seen_.end()) continue;
    const auto& earlier = before->second.processor_time;
    party.used += activity.processor_time && earlier
                      ? std::min(*activity.processor_time - *earlier, step)
                      : step / kPresumedRivals;
  }

  // One look is not made at one instant. Two that agree show that nothing ran between them.
  if (seen != last_seen_) Stir();
  last_seen_ = std::move(seen);
  // One that floods the screen or the tracer has the checker do most of its work.
  const std::clock_t own_time = std::exchange(own_time_, std::clock());
  if (disturbances_ > kMostDisturbances) {
    const Time served = Time(1s) * (own_time_ - own_time) / CLOCKS_PER_SEC;
    quiet_ += served;
    waited_ += served * kSpinPenalty;
  }
  if (newcomers.state == State::kBusy) {
    quiet_ += newcomers.used / kStartUpAllowance;
    waited_ += newcomers.used;
  } else {
    const Time passed = residents.state == State::kBusy ? residents.used * kSpinPenalty : step;
    quiet_ += newcomers.state == State::kNapping ? passed / kNapAllowance : passed;
    waited_ += passed;
  }
  const State liveliest = std::max(residents.state, newcomers.state);
  if (liveliest == State::kDozing) looks_undisturbed_ = kMostDoublings;  // Only time will tell.
  if (liveliest != State::kAsleep) return Stir();
  if (looks_asleep_++ > 0) asleep_ += step;
}

std::chrono::milliseconds Stillness::interval() const {
  return looks_asleep_ == 1 ? 0ms : 1ms * (1 << std::min(looks_undisturbed_, kMostDoublings));
}

bool Stillness::settled() const { return looks_asleep_ >= 2 || quiet_ >= kQuietEnough; }

bool Stillness::restless() const { return waited_ >= kPatience / 2; }

bool Stillness::hopeless() const {
  return asleep_ >= kGrace || waited_ >= kPatience || posix::Now() - wait_began_ >= kLongestWait;
}

}  // namespace gno::compare::shell_check
