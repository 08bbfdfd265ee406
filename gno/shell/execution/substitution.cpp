// A fork is most of what a substitution costs, so there are three ways to run one. Commands that
// only print need no process; a pipeline needs only its stages; the rest get a subshell.
#include "gno/shell/execution/substitution.h"

#include <algorithm>
#include <new>

#include "gno/shell/execution/capture.h"
#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/scoped_value.h"
#include "gno/shell/execution/subshell.h"
#include "gno/shell/failure.h"
#include "gno/shell/format.h"
#include "gno/shell/private_fd.h"

namespace gno::shell {
namespace {

// `yes` in $(...) would otherwise take all the machine's memory.
constexpr size_t kMostOutput = size_t{256} << 20;

absl::Status TooMuchOutput() {
  return absl::ResourceExhaustedError(
      Formatted("command substitution: more than %d MiB of output", kMostOutput >> 20));
}

const Pipeline* LonePipeline(const CommandList& commands) {
  if (commands.items.size() != 1) return nullptr;
  const AndOrList& item = commands.items.front();
  return item.rest.empty() && !item.background && !item.first.negated ? &item.first : nullptr;
}

// Once given up, a stopped child would never end.
void ContinueIfStopped(const Job& job) {
  if (std::ranges::count(job.processes, JobState::kStopped, &Process::state) == 0) return;
  job.Signal(SIGCONT).IgnoreError();
}

// After ^C, reading goes on until the job ends, since a program that handles the key may still
// write.
posix::Status AwaitOutput(Shell& shell, const Job& job, posix::Fd pipe) {
  const Signals& signals = shell.signals;
  const posix::SignalSet interruptions = kEndingSignals - signals.Trapped();
  if (!signals.CatchesAny(interruptions)) return {};
  posix::Status ready = signals.AwaitReadable(pipe, interruptions);
  const posix::SignalSet final_ones = interruptions - posix::SignalSet{SIGINT};
  while (ready.Is(EINTR) && (Signals::Noted() & final_ones).empty()) {
    shell.jobs.Reap(&job);
    if (job.state() == JobState::kFinished) break;
    ContinueIfStopped(job);
    ready = signals.AwaitReadable(pipe, final_ones | posix::SignalSet{SIGCHLD});
  }
  return ready;
}

absl::Status ReadToEnd(Shell& shell, const Job& job, posix::UniqueFd pipe,
                       std::string& output) try {
  for (char buffer[16384]; output.size() <= kMostOutput;) {
    const posix::Status ready = AwaitOutput(shell, job, pipe.get());
    if (ready.Is(EINTR)) return absl::CancelledError();
    const posix::Result<size_t> size = ready.ok() ? posix::Read(pipe.get(), buffer) : ready.error();
    if (!size.ok()) return Failure("command substitution", size.error());
    if (*size == 0) return absl::OkStatus();
    output.append(buffer, *size);
  }
  return TooMuchOutput();
} catch (const std::bad_alloc&) {
  output = std::string();
  return absl::ResourceExhaustedError("command substitution: out of memory");
}

LaunchPlan Plan(Shell& shell, const CommandList& commands) {
  if (const Pipeline* const pipeline = LonePipeline(commands)) {
    const ScopedValue as_in_a_subshell(shell.paths.learns, false);
    return PlanPipeline(shell, *pipeline, {});
  }
  LaunchPlan plan;
  plan.stages.emplace_back(
      InSubshell(shell, [&shell, &commands] { return RunList(shell, commands, {.last = true}); }));
  return plan;
}

// Out of the reach of the commands' redirections.
posix::Result<posix::PipeEnds> MakePrivatePipe() {
  posix::Result<posix::PipeEnds> pipe = MakeStagePipe();
  if (!pipe.ok() || !(pipe->read.get() < kFirstPrivateFd)) return pipe;
  posix::Result<posix::UniqueFd> moved = posix::DupAtLeast(pipe->read.get(), kFirstPrivateFd);
  if (!moved.ok()) return moved.error();
  pipe->read = *std::move(moved);
  return pipe;
}

// A program loses the ends that are not its own when it starts, and a subshell must close them.
void Connect(LaunchPlan& plan, posix::PipeEnds& pipe) {
  for (StageBody& stage : plan.stages) {
    auto* const code = std::get_if<ShellCode>(&stage);
    if (code == nullptr) continue;
    const bool is_last = &stage == &plan.stages.back();
    *code = [run = std::move(*code), &pipe, write = pipe.write.get(), is_last] {
      pipe.read.Reset();
      if (!is_last) posix::Close(write);
      return run();
    };
  }
  plan.output = std::move(pipe.write);
}

absl::StatusOr<int> ReadFrom(Shell& shell, LaunchPlan plan, std::string& output) {
  posix::Result<posix::PipeEnds> pipe = MakePrivatePipe();
  if (!pipe.ok()) return Failure("command substitution", pipe.error());
  Connect(plan, *pipe);
  const absl::StatusOr<Job*> job = shell.jobs.Start(std::move(plan), "", Grouping::kShellsGroup);
  if (!job.ok()) return job.status();

  const absl::Status read = ReadToEnd(shell, **job, std::move(pipe->read), output);
  const posix::SignalSet trapped = shell.signals.Trapped();
  const auto finished = [&] {
    if (!read.ok() || Signals::Noted().Contains(SIGINT)) ContinueIfStopped(**job);
    return (*job)->state() == JobState::kFinished;
  };
  if (!shell.jobs.WaitUntil(finished, posix::SignalSet{SIGHUP, SIGTERM} - trapped, *job)) {
    return absl::CancelledError();
  }
  const int status = (*job)->status();
  TellIfKilled(**job);
  shell.jobs.table().Remove(**job);
  Signals::ForgetQuitAndStop();  // They were meant for the substitution.
  if (Signals::MustGiveUp()) return absl::CancelledError();
  if (!read.ok()) return read;
  return status;
}

}  // namespace

absl::StatusOr<int> Substitute(Shell& shell, const CommandList& commands, std::string& output) {
  if (commands.items.empty()) return 0;
  const ScopedValue line(shell.variables.line, shell.variables.line);
  if (CanBeCaptured(shell, commands)) {
    const int status = Capture(shell, commands, output);
    if (output.size() > kMostOutput) return TooMuchOutput();
    return status;
  }
  return ReadFrom(shell, Plan(shell, commands), output);
}

}  // namespace gno::shell
