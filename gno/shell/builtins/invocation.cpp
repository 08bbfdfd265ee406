#include "gno/shell/builtins/invocation.h"

#include <charconv>

#include "gno/shell/jobs/job_spec.h"

namespace gno::shell {

std::optional<Invocation> ParseFlags(Shell& shell, Words words, std::string_view allowed) {
  Invocation invocation{"", words.subspan(1)};
  while (!invocation.operands.empty()) {
    const std::string& word = invocation.operands.front();
    if (word.size() < 2 || word[0] != '-') break;
    invocation.operands = invocation.operands.subspan(1);
    if (word == "--") break;
    if (word.find_first_not_of(allowed, 1) != std::string::npos) {
      UsageError(shell, words, word + ": no such option");
      return std::nullopt;
    }
    invocation.flags += word.substr(1);
  }
  return invocation;
}

int UsageError(Shell& shell, Words words, std::string_view cause) {
  const Builtin& builtin = *FindBuiltin(words[0]);
  shell.Complain("%s: %s (usage: %s%s%s)", builtin.name, cause, builtin.name,
                 builtin.arguments.empty() ? "" : " ", builtin.arguments);
  if (builtin.kind != Builtin::kRegular) shell.unwinding = {Unwinding::Reason::kAbort};
  return kStatusError;
}

std::optional<int> ParseCount(std::string_view text) {
  int count = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), count);
  if (error != std::errc() || end != text.end() || text.starts_with('-')) return std::nullopt;
  return count;
}

int Print(Shell& shell, Words words, std::string_view text) {
  const posix::Status written = posix::WriteAll(posix::kStdout, text);
  if (written.ok()) return 0;
  shell.Complain("%s: cannot write: %s", words[0], written.error().Describe());
  return 1;
}

Job* JobNamed(Shell& shell, Words words, std::string_view spec) {
  const absl::StatusOr<Job*> job = FindJob(shell.jobs.table(), spec);
  if (job.ok()) return *job;
  shell.Complain("%s: %s", words[0], job.status().message());
  return nullptr;
}

std::vector<std::string> SpecsOrCurrent(Shell& shell, Words operands) {
  std::vector<std::string> specs(operands.begin(), operands.end());
  if (specs.empty()) specs.emplace_back("%+");
  shell.jobs.Reap();
  for (std::string& spec : specs) {
    const absl::StatusOr<Job*> job = FindJob(shell.jobs.table(), spec);
    if (job.ok()) spec = absl::StrFormat("%%%d", (*job)->number);
  }
  return specs;
}

}  // namespace gno::shell
