#include "gno/shell/jobs/job.h"

#include <algorithm>

#include "gno/shell/jobs/program.h"

namespace gno::shell {

using Event = posix::ChildEvent::Kind;

JobState Process::state() const {
  if (event == Event::kContinued) return JobState::kRunning;
  return event == Event::kStopped ? JobState::kStopped : JobState::kFinished;
}

int Process::fatal_signal() const {
  return event == Event::kKilled || event == Event::kDumpedCore ? value : 0;
}

int Process::status() const { return event == Event::kExited ? value : kStatusSignalBase + value; }

JobState Job::state() const {
  JobState least_advanced = JobState::kFinished;
  for (const Process& process : processes) {
    least_advanced = std::min(least_advanced, process.state());
  }
  return least_advanced;
}

const Process& Job::spokesman() const {
  const JobState own = state();
  if (pipefail && own == JobState::kFinished) {
    const auto failed = [](const Process& process) { return process.status() != 0; };
    const auto last = std::find_if(processes.rbegin(), processes.rend(), failed);
    if (last != processes.rend()) return *last;
  }
  return *std::find_if(processes.rbegin(), processes.rend(),
                       [own](const Process& process) { return process.state() == own; });
}

std::vector<posix::Pid> Job::LivePids() const {
  std::vector<posix::Pid> pids;
  for (const Process& process : processes) {
    if (process.state() != JobState::kFinished) pids.push_back(process.pid);
  }
  return pids;
}

posix::Status Job::Signal(int signal) const {
  const posix::Pgid shells = posix::Getpgrp();
  std::vector<posix::Pgid> signalled;
  posix::Status outcome = posix::Error{ESRCH};
  for (const posix::Pid pid : LivePids()) {
    const posix::Pgid group =
        grouping == Grouping::kOwnGroup ? posix::Getpgid(pid).value_or(shells) : shells;
    if (std::ranges::count(signalled, group) > 0) continue;
    if (group != shells) signalled.push_back(group);
    const posix::Status sent =
        group == shells ? posix::Kill(pid, signal) : posix::Killpg(group, signal);
    if (!outcome.ok()) outcome = sent;
  }
  return outcome;
}

}  // namespace gno::shell
