#include "gno/shell/execution/expansion_host.h"

#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/subshell.h"
#include "gno/shell/failure.h"

namespace gno::shell {
namespace {

// `yes` in $(...) would otherwise take all the machine's memory.
constexpr size_t kMostOutput = size_t{256} << 20;

absl::StatusOr<std::string> ReadToEnd(const Signals& signals, posix::UniqueFd pipe) {
  std::string output;
  for (char buffer[4096]; output.size() <= kMostOutput;) {
    const posix::Status ready =
        signals.AwaitReadable(pipe.get(), kEndingSignals - signals.Trapped());
    if (ready.Is(EINTR)) return absl::CancelledError();
    const posix::Result<size_t> size = ready.ok() ? posix::Read(pipe.get(), buffer) : ready.error();
    if (!size.ok()) return Failure("command substitution", size.error());
    if (*size == 0) return output;
    output.append(buffer, *size);
  }
  return absl::ResourceExhaustedError(
      absl::StrFormat("command substitution: more than %d MiB of output", kMostOutput >> 20));
}

}  // namespace

ShellExpansion::ShellExpansion(Shell& shell)
    : shell_(shell),
      options_{shell.options.noglob, shell.options.nounset},
      expander_(shell.variables, shell.positional, options_, *this) {}

absl::StatusOr<std::string> ShellExpansion::RunSubstitution(const CommandList& commands) {
  posix::Result<posix::PipeEnds> pipe = MakeStagePipe();
  if (!pipe.ok()) return Failure("command substitution", pipe.error());
  LaunchPlan plan{.stages = {}, .output = std::move(pipe->write)};
  plan.stages.emplace_back(InSubshell(shell_, [&] {
    pipe->read.Reset();
    return RunList(shell_, commands, {.last = true});
  }));
  const absl::StatusOr<Job*> job = shell_.jobs.Start(std::move(plan), "", Grouping::kShellsGroup);
  if (!job.ok()) return job.status();

  absl::StatusOr<std::string> output = ReadToEnd(shell_.signals, std::move(pipe->read));
  if (!output.ok()) (*job)->Signal(SIGCONT).IgnoreError();  // A stopped child would never end.
  const auto finished = [&job] { return (*job)->state() == JobState::kFinished; };
  if (!shell_.jobs.WaitUntil(finished, posix::SignalSet{SIGHUP, SIGTERM} - shell_.signals.Trapped(),
                             *job)) {
    return absl::CancelledError();
  }
  last_substitution_status_ = (*job)->status();
  shell_.jobs.table().Remove(**job);
  if (!(Signals::Noted() & (kEndingSignals - shell_.signals.Trapped())).empty()) {
    return absl::CancelledError();
  }
  return output;
}

std::optional<std::string> ShellExpansion::ValueOf(SpecialParameter parameter) {
  switch (parameter) {
    case SpecialParameter::kLastStatus:
      return std::to_string(shell_.last_status);
    case SpecialParameter::kShellPid:
      return std::to_string(shell_.pid.value());
    case SpecialParameter::kOptionLetters:
      return OptionLetters(shell_.options) + (shell_.interactive() ? "i" : "");
    case SpecialParameter::kLastBackgroundPid:
      break;
  }
  if (!shell_.last_background_pid) return std::nullopt;
  return std::to_string(shell_.last_background_pid->value());
}

}  // namespace gno::shell
