#include "gno/shell/builtins/invocation.h"

namespace gno::shell {
namespace {

void Disown(Shell& shell, const Job& job) {
  if (job.state() == JobState::kStopped) {
    shell.Complain("disown: job %d stays stopped until it is sent SIGCONT: %s", job.number,
                   DisplayedCommand(job));
  }
  shell.jobs.table().Remove(job);
}

}  // namespace

int RunDisown(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "a");
  if (!call) return kStatusError;
  shell.jobs.Reap();
  const std::map<int, Job>& jobs = shell.jobs.table().jobs();
  if (call->Has('a')) {
    while (!jobs.empty()) Disown(shell, jobs.begin()->second);
    return 0;
  }
  int status = 0;
  for (const std::string& spec : SpecsOrCurrent(shell, call->operands)) {
    const std::optional<int> pid = ParseCount(spec);
    const Job* job = pid ? shell.jobs.table().FindByPid(posix::Pid(*pid)) : nullptr;
    if (job == nullptr) job = JobNamed(shell, words, spec);
    if (job == nullptr) {
      status = 1;
    } else {
      Disown(shell, *job);
    }
  }
  return status;
}

}  // namespace gno::shell
