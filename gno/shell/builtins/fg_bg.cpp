#include "gno/shell/builtins/invocation.h"
#include "gno/shell/execution/interpreter.h"
#include "gno/shell/format.h"

namespace gno::shell {
namespace {

Job* JobToResume(Shell& shell, Words words, std::string_view spec) {
  if (!shell.jobs.enabled()) {
    shell.Complain("%s: no job control", words[0]);
    return nullptr;
  }
  Job* const job = JobNamed(shell, words, spec);
  if (job == nullptr || job->grouping == Grouping::kOwnGroup) return job;
  shell.Complain("%s: job %d was started without job control", words[0], job->number);
  return nullptr;
}

}  // namespace

int RunFg(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "");
  if (!call) return kStatusError;
  if (call->operands.size() > 1) return UsageError(shell, words, "only one job can be in front");
  Job* const job =
      JobToResume(shell, words, SpecsOrCurrent(shell, WithPercentSigns(call->operands)).front());
  if (job == nullptr) return 1;
  Print(shell, words, DisplayedCommand(*job) + "\n");
  const absl::StatusOr<JobOutcome> outcome = shell.jobs.ResumeInForeground(*job);
  if (outcome.ok()) return StatusOf(shell, *outcome);
  shell.Complain("fg: %s", outcome.status().message());
  return 1;
}

int RunJobSpec(Shell& shell, Words words) {
  std::vector<std::string> command = {"fg"};
  command.insert(command.end(), words.begin(), words.end());
  return RunFg(shell, command);
}

int RunBg(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "");
  if (!call) return kStatusError;
  int status = 0;
  for (const std::string& spec : SpecsOrCurrent(shell, WithPercentSigns(call->operands))) {
    Job* const job = JobToResume(shell, words, spec);
    if (job == nullptr) {
      status = 1;
    } else if (job->state() == JobState::kFinished) {
      shell.Complain("bg: job %d has finished", job->number);
      status = 1;
    } else {
      // Said first, so that it comes before the job's own output.
      status |= Print(shell, words, Formatted("[%d] %s\n", job->number, DisplayedCommand(*job)));
      shell.last_background_pid = job->processes.back().pid;
      if (const posix::Status resumed = shell.jobs.ResumeInBackground(*job); !resumed.ok()) {
        shell.Complain("bg: job %d: %s", job->number, resumed.error().Describe());
        status = 1;
      }
    }
  }
  return status;
}

}  // namespace gno::shell
