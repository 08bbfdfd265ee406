#include <algorithm>

#include "gno/shell/builtins/invocation.h"
#include "gno/shell/jobs/job_spec.h"

namespace gno::shell {
namespace {

// Under job control a stop ends the wait too: nothing could continue the job meanwhile.
bool IsSettled(const Job& job, JobState state) {
  return state == JobState::kFinished ||
         (state == JobState::kStopped && job.grouping == Grouping::kOwnGroup);
}

// Empty when `done`; otherwise the status for the signal that cut the wait short.
std::optional<int> Await(Shell& shell, const std::function<bool()>& done,
                         const Job* job = nullptr) {
  const posix::SignalSet interruptions =
      (kEndingSignals | shell.signals.Trapped()) - posix::SignalSet{SIGCHLD};
  if (shell.jobs.WaitUntil(done, interruptions, job)) return std::nullopt;
  int signal = 1;
  while (!(Signals::Noted() & interruptions).Contains(signal)) ++signal;
  return kStatusSignalBase + signal;
}

int WaitForAll(Shell& shell) {
  JobTable& table = shell.jobs.table();
  const auto settled = [](const auto& entry) {
    return IsSettled(entry.second, entry.second.state());
  };
  const auto cut_short = Await(shell, [&] { return std::ranges::all_of(table.jobs(), settled); });
  if (cut_short) return *cut_short;
  // At a prompt the jobs are still to be announced.
  if (!shell.interactive()) shell.jobs.TakeNotices();
  return 0;
}

}  // namespace

int RunWait(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "");
  if (!call) return kStatusError;
  shell.jobs.ForgetInheritedJobs();
  if (call->operands.empty()) return WaitForAll(shell);

  JobTable& table = shell.jobs.table();
  // A pid keeps its meaning when jobs are announced and removed meanwhile, and a spec does not.
  std::vector<std::string> operands(call->operands.begin(), call->operands.end());
  for (std::string& operand : operands) {
    const absl::StatusOr<Job*> job = FindJob(table, operand);
    if (job.ok()) operand = std::to_string((*job)->processes.back().pid.value());
  }
  int status = 0;
  for (const std::string& operand : operands) {
    const std::optional<int> number = ParseCount(operand);
    if (!number && !operand.starts_with('%')) {
      return UsageError(shell, words, operand + ": neither a pid nor a job spec");
    }
    const posix::Pid pid(number.value_or(0));
    const Job* const job = number ? table.FindByPid(pid) : JobNamed(shell, words, operand);
    if (job == nullptr) {
      status = table.RetiredStatus(pid).value_or(kStatusNotFound);
      continue;
    }
    // $! stands for the whole pipeline, so any of its pids waits for all of it.
    const auto cut_short = Await(
        shell, [job] { return IsSettled(*job, job->state()); }, job);
    if (cut_short) return *cut_short;
    status = job->state() == JobState::kStopped || pid == job->processes.back().pid
                 ? job->status()
                 : std::ranges::find(job->processes, pid, &Process::pid)->status();
    if (job->state() == JobState::kFinished) table.MarkReported(job->number);
  }
  return status;
}

}  // namespace gno::shell
