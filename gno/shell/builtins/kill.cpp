// `kill`, and GNO's `stop`, which is `kill -STOP`.
#include <algorithm>
#include <csignal>

#include "gno/shell/builtins/invocation.h"
#include "gno/shell/jobs/job_spec.h"
#include "posix/signal_names.h"

namespace gno::shell {
namespace {

int ListSignals(Shell& shell, Words words, Words operands) {
  if (!operands.empty() && operands.front() == "--") TakeWord(operands);
  std::string listing;
  for (int signal = 1; operands.empty() && signal <= posix::kLastSignal; ++signal) {
    if (!ParseCount(posix::SignalName(signal))) listing += posix::SignalName(signal) + "\n";
  }
  for (const std::string& operand : operands) {
    const std::optional<int> number = ParseCount(operand);
    const std::optional<int> signal = posix::ParseSignal(
        number > kStatusSignalBase ? std::to_string(*number - kStatusSignalBase) : operand);
    if (!signal) return UsageError(shell, words, operand + ": no such signal");
    listing += (number ? posix::SignalName(*signal) : std::to_string(*signal)) + "\n";
  }
  return Print(shell, words, listing);
}

// SIGKILL wakes a stopped process to die, and the host says nothing until it has. So here and
// below it counts as running, and a `wait` that follows waits for its end.
posix::Status SignalJob(Shell& shell, Job& job, int signal) {
  const bool was_stopped =
      std::ranges::count(job.processes, JobState::kStopped, &Process::state) > 0;
  if (signal == SIGCONT) return shell.jobs.ResumeInBackground(job);
  const posix::Status sent = job.Signal(signal);
  // A stopped process cannot act on a request to end.
  const bool must_run = was_stopped && (signal == SIGTERM || signal == SIGHUP);
  if (sent.ok() && was_stopped && signal == SIGKILL) shell.jobs.table().MarkRunning(job);
  return sent.ok() && must_run ? shell.jobs.ResumeInBackground(job) : sent;
}

// A negative number is a group, and zero is the shell's own.
posix::Status SignalNumber(Shell& shell, std::string_view text, int signal) {
  const bool negative = text.starts_with('-');
  const std::optional<int> number = ParseCount(text.substr(negative ? 1 : 0));
  if (!number) return posix::Error{EINVAL};
  if (kill(negative ? -*number : *number, signal) != 0) {
    const posix::Error error{errno};
    // As in bash, -$! serves for a pipeline too, whose last process leads no group.
    Job* const job = negative ? shell.jobs.table().FindByPid(posix::Pid(*number)) : nullptr;
    return job != nullptr && job->grouping == Grouping::kOwnGroup ? SignalJob(shell, *job, signal)
                                                                  : error;
  }
  if (!negative && (signal == SIGKILL || signal == SIGCONT)) {
    shell.jobs.table().Record({posix::Pid(*number), posix::ChildEvent::Kind::kContinued, SIGCONT});
  }
  return {};
}

int SignalAll(Shell& shell, Words words, Words targets, int signal) {
  int status = 0;
  for (const std::string& target : targets) {
    posix::Status sent;
    if (!target.starts_with('%')) {
      sent = SignalNumber(shell, target, signal);
    } else if (Job* const job = JobNamed(shell, words, target)) {
      sent = SignalJob(shell, *job, signal);
    } else {
      status = 1;
    }
    if (sent.ok()) continue;
    shell.Complain("%s: %s: %s", words[0], target,
                   sent.Is(EINVAL) ? "neither a pid nor a job spec" : sent.error().Describe());
    status = 1;
  }
  return status;
}

}  // namespace

int RunKill(Shell& shell, Words words) {
  Words rest = words.subspan(1);
  std::string name = "TERM";
  if (!rest.empty() && rest[0].size() > 1 && rest[0].starts_with('-') && rest[0] != "--") {
    name = TakeWord(rest).substr(1);
    if (name == "l") return ListSignals(shell, words, rest);
    if (name == "s" && rest.empty()) return UsageError(shell, words, "-s needs a signal");
    if (name == "s") name = TakeWord(rest);
    if (name.starts_with('s') && !posix::ParseSignal(name)) name.erase(0, 1);
  }
  if (!rest.empty() && rest[0] == "--") TakeWord(rest);
  const std::optional<int> signal = posix::ParseSignal(name);
  if (!signal) return UsageError(shell, words, name + ": no such signal");
  if (rest.empty()) return UsageError(shell, words, "nothing to signal");
  return SignalAll(shell, words, SpecsOrCurrent(shell, rest), *signal);
}

int RunStop(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "");
  if (!call) return kStatusError;
  const std::vector<std::string> targets = SpecsOrCurrent(shell, call->operands);
  const int status = SignalAll(shell, words, targets, SIGSTOP);
  if (status != 0 || shell.is_subshell) return status;
  // Nothing can refuse SIGSTOP, so wait, and the next command finds the jobs stopped.
  const auto running = [&table = shell.jobs.table()](const std::string& target) {
    const std::optional<int> pid = ParseCount(target);
    const Job* const job =
        pid ? table.FindByPid(posix::Pid(*pid)) : FindJob(table, target).value_or(nullptr);
    return job != nullptr && std::ranges::any_of(job->processes, [pid](const Process& process) {
             return process.state() == JobState::kRunning && (!pid || process.pid.value() == *pid);
           });
  };
  shell.jobs.WaitUntil([&] { return std::ranges::none_of(targets, running); }, kEndingSignals);
  return 0;
}

}  // namespace gno::shell
