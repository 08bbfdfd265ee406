// Tells when a session has come to rest, and when it is no use waiting any longer.
//
// The clock on the wall would give other verdicts on a busy machine. Where every process is blocked
// with no time limit, no clock is needed: nothing more can happen. Otherwise time counts only while
// the session is idle or is using a processor, and not while it waits for one.
#pragma once

#include <chrono>
#include <ctime>
#include <map>
#include <set>
#include <vector>

#include "posix/activity.h"
#include "posix/ids.h"

namespace gno::compare::shell_check {

class Stillness {
 public:
  // These have started up. If they keep running with nothing to show, they are polling.
  void Admit(const std::vector<posix::Pid>& residents);
  bool IsResident(posix::Pid process) const { return residents_.contains(process); }
  const std::set<posix::Pid>& residents() const { return residents_; }

  void BeginWait();
  // Something happened that may have more come of it.
  void Disturb();
  // Something moved, perhaps only a process that polls.
  void Stir();
  void Look(const std::vector<posix::Pid>& processes);

  // How long to leave before the next look: the longer nothing happens, the longer.
  std::chrono::milliseconds interval() const;
  bool settled() const;
  // It has had half the time allowed, and may be a session that never comes to rest.
  bool restless() const;
  bool hopeless() const;

 private:
  using Time = std::chrono::nanoseconds;

  std::set<posix::Pid> residents_;
  std::map<posix::Pid, posix::Activity> last_seen_;
  Time last_look_{};
  Time wait_began_{};
  Time waited_{};
  Time quiet_{};
  Time asleep_{};
  std::clock_t own_time_ = 0;
  int disturbances_ = 0;
  int looks_asleep_ = 0;
  int looks_undisturbed_ = 0;
};

}  // namespace gno::compare::shell_check
