#include "gno/shell/builtins/invocation.h"

namespace gno::shell {

int RunJobs(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "lp");
  if (!call) return kStatusError;
  JobFormat format = JobFormat::kBrief;
  if (!call->flags.empty()) {
    format = call->flags.back() == 'l' ? JobFormat::kWithPids : JobFormat::kFirstPid;
  }
  // Looking at the stopped jobs does not use up the warning about them.
  if (shell.exit_warning_lines > 0) shell.exit_warning_lines = 2;

  shell.jobs.Reap();
  JobTable& table = shell.jobs.table();
  std::vector<int> numbers;
  int status = 0;
  for (const std::string& spec : WithPercentSigns(call->operands)) {
    const Job* const job = JobNamed(shell, words, spec);
    if (job != nullptr) numbers.push_back(job->number);
    if (job == nullptr) status = 1;
  }
  if (call->operands.empty()) {
    for (const auto& [number, job] : table.jobs()) numbers.push_back(number);
  }

  const JobTable::Favourites favourites = table.favourites();
  std::string listing;
  for (const int number : numbers)
    listing += FormatJob(table.jobs().at(number), favourites, format);
  // A list of pids does not tell the user that a job has finished.
  if (format != JobFormat::kFirstPid) {
    for (const int number : numbers) table.MarkReported(number);
  }
  return Print(shell, words, listing) | status;
}

}  // namespace gno::shell
