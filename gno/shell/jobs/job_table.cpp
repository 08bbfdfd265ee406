#include "gno/shell/jobs/job_table.h"

#include <algorithm>

namespace gno::shell {
namespace {

// Bounds on what is kept of finished jobs that nobody asks about.
constexpr size_t kMostUnreportedJobs = 32'768;
constexpr size_t kMostRetiredProcesses = 1024;

// Stopped jobs come first, and then the more recent.
bool Outranks(const Job& job, const Job* other) {
  const auto rank = [](const Job& ranked) {
    return std::pair(ranked.state() == JobState::kStopped, ranked.recency);
  };
  return other == nullptr || rank(job) > rank(*other);
}

}  // namespace

Job& JobTable::Add(std::string_view command, Grouping grouping,
                   const std::vector<posix::Pid>& pids) {
  if (unreported_.size() > kMostUnreportedJobs) MarkReported(*unreported_.begin());
  const int number = jobs_.empty() ? 1 : jobs_.rbegin()->first + 1;
  Job& job = jobs_[number];
  job = {number, std::string(command), grouping, {}, std::nullopt, ++clock_};
  for (const posix::Pid pid : pids) {
    job.processes.push_back({pid});
    job_numbers_[pid] = number;
  }
  return job;
}

void JobTable::Remove(const Job& job) {
  const int number = job.number;
  for (const Process& process : job.processes) {
    // A newer job may have been given the pid of a finished process.
    if (FindByPid(process.pid) == &job) job_numbers_.erase(process.pid);
  }
  unreported_.erase(number);
  jobs_.erase(number);
}

void JobTable::MarkReported(int number) {
  if (unreported_.erase(number) == 0) return;
  const Job& job = jobs_.at(number);
  if (job.state() != JobState::kFinished) return;
  for (const Process& process : job.processes) retired_.push_front(process);
  // The last process's pid, $!, stands for the whole job.
  retired_.front() = {job.processes.back().pid, job.spokesman().event, job.spokesman().value};
  if (retired_.size() > kMostRetiredProcesses) retired_.resize(kMostRetiredProcesses);
  Remove(job);
}

void JobTable::Record(const posix::ChildEvent& event) {
  Job* const job = FindByPid(event.pid);
  if (job == nullptr) return;
  const JobState before = job->state();
  Process& process = *std::ranges::find(job->processes, event.pid, &Process::pid);
  if (process.state() == JobState::kFinished) return;
  process = {event.pid, event.kind, event.value};
  const JobState after = job->state();
  if (after == before) return;
  if (after == JobState::kStopped) job->recency = ++clock_;
  if (after == JobState::kRunning) {
    unreported_.erase(job->number);
  } else {
    unreported_.insert(job->number);
  }
}

void JobTable::MarkRunning(Job& job) {
  for (const posix::Pid pid : job.LivePids()) {
    Record({pid, posix::ChildEvent::Kind::kContinued, SIGCONT});
  }
  job.recency = ++clock_;
}

Job* JobTable::FindByPid(posix::Pid pid) {
  const auto found = job_numbers_.find(pid);
  return found == job_numbers_.end() ? nullptr : &jobs_.at(found->second);
}

JobTable::Favourites JobTable::favourites() const {
  Favourites best;
  for (const auto& [number, job] : jobs_) {
    if (Outranks(job, best.current)) {
      best = {&job, best.current};
    } else if (Outranks(job, best.previous)) {
      best.previous = &job;
    }
  }
  return best;
}

std::optional<int> JobTable::RetiredStatus(posix::Pid pid) const {
  const auto found = std::ranges::find(retired_, pid, &Process::pid);
  return found == retired_.end() ? std::nullopt : std::optional(found->status());
}

}  // namespace gno::shell
