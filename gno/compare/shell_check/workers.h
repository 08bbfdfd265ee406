// Runs each check in a process of its own, several at a time, since they mostly wait. A worker
// clears its session away even where gno-compare itself is killed.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "gno/compare/shell_check/check.h"
#include "posix/fd.h"

namespace gno::compare::shell_check {

class Workers {
 public:
  // The descriptor is closed at its other end when the work is no longer wanted.
  using Work = std::function<Outcome(posix::Fd lifeline)>;

  Workers() = default;
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers();

  bool idle() const { return running_.empty(); }
  bool full() const;

  posix::Status Start(const std::string& name, const Work& work);
  // Waits for one to finish.
  std::pair<std::string, Outcome> Collect();

 private:
  struct Worker {
    std::string name;
    posix::Pid pid;
    posix::UniqueFd report;
    posix::UniqueFd lifeline;
  };

  std::vector<Worker> running_;
};

}  // namespace gno::compare::shell_check
