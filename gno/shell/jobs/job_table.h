// The shell's jobs. Nothing that a launch does here takes longer as the table grows.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "gno/shell/jobs/job.h"

namespace gno::shell {

class JobTable {
 public:
  // The jobs that %+ and %- name. Either may be null.
  struct Favourites {
    const Job* current = nullptr;
    const Job* previous = nullptr;
  };

  // References to a job last until it is removed.
  Job& Add(std::string_view command, Grouping grouping, const std::vector<posix::Pid>& pids);
  void Remove(const Job& job);
  void Clear() { *this = {}; }

  // Events of processes that belong to no job are dropped.
  void Record(const posix::ChildEvent& event);
  // For a job that has just been sent SIGCONT.
  void MarkRunning(Job& job);

  std::map<int, Job>& jobs() { return jobs_; }
  const std::map<int, Job>& jobs() const { return jobs_; }
  Job* FindByPid(posix::Pid pid);
  Favourites favourites() const;
  // The status of a process whose job has been reported as finished.
  std::optional<int> RetiredStatus(posix::Pid pid) const;

  // The numbers of the jobs that have stopped or finished since the user was last told.
  const std::set<int>& unreported() const { return unreported_; }
  // A finished job leaves the table once the user has been told.
  void MarkReported(int number);

 private:
  std::map<int, Job> jobs_;
  std::map<posix::Pid, int> job_numbers_;
  std::set<int> unreported_;
  std::deque<Process> retired_;
  uint64_t clock_ = 0;
};

}  // namespace gno::shell
