#include "gno/shell/jobs/launch.h"

#include "gno/shell/failure.h"
#include "gno/shell/private_fd.h"
#include "posix/process.h"

namespace gno::shell {

using posix::Pid;
using posix::Result;
using posix::Status;

namespace {

std::optional<posix::Fd> IfOpen(const posix::UniqueFd& fd) {
  return fd.valid() ? std::optional(fd.get()) : std::nullopt;
}

// Says whether a stage has died before the gate. One that has stopped is continued, since the
// whole job waits for it.
bool LostAStage(const std::vector<Pid>& stages) {
  for (const Pid stage : stages) {
    const auto event = posix::Wait(stage, WEXITED | WSTOPPED | WNOHANG | WNOWAIT).value_or({});
    if (event.pid != stage) continue;
    if (event.kind != posix::ChildEvent::Kind::kStopped) return true;
    posix::Kill(stage, SIGCONT).IgnoreError();  // If it is gone, the next look says so.
  }
  return false;
}

}  // namespace

Result<posix::PipeEnds> MakeStagePipe() {
  Result<posix::PipeEnds> pipe = posix::Pipe();
  if (!pipe.ok()) return pipe;
  for (posix::UniqueFd* const end : {&pipe->read, &pipe->write}) {
    if (posix::kStderr < end->get()) continue;
    Result<posix::UniqueFd> moved = posix::DupAtLeast(end->get(), kFirstPrivateFd);
    if (!moved.ok()) return moved.error();
    *end = *std::move(moved);
  }
  return pipe;
}

Launch::Launch(LaunchPlan plan, StageStarter& starter)
    : plan_(std::move(plan)), starter_(starter) {}

absl::StatusOr<std::vector<Pid>> Launch::RunInShellsGroup() {
  const posix::ScopedSignalBlock blocked(posix::SignalSet::All());
  while (HasNextStage()) {
    if (const Status started = StartNextStage(); !started.ok()) return Abandon(started.error());
  }
  // A ^C between two forks missed the later stages.
  if (placement() == Placement::kForeground) ForwardEarlyKeys();
  return started_;
}

absl::StatusOr<std::vector<Pid>> Launch::RunAsJob(const Model& model, LaunchGate& gate,
                                                  Lookout& lookout) {
  const posix::ScopedSignalBlock blocked(posix::SignalSet::All());
  gate_ = &gate;
  entry_ = {{Pid(), placement(), gate.Close(plan_.stages.size())}, &model, plan_.stages.size() > 1};
  if (const Status started = model.StartJob(*this); !started.ok()) return Abandon(started.error());
  if (placement() == Placement::kBackground) {
    // Past the gate, background stages discard the keys that reached them. They meet once more
    // after that, or a slow one could discard the signal of a `kill` or `fg` that comes next.
    gate.Close(started_.size());
    if (const Status met = AwaitAllJoined(); !met.ok()) return Abandon(met.error());
  } else {
    if (plan_.in_loop) {
      // Until then the group may not exist.
      if (const Status met = AwaitAllJoined(); !met.ok()) return Abandon(met.error());
      lookout.PostIn(GroupLedBy(first_stage()));
    }
    ForwardEarlyKeys();
  }
  return started_;
}

Result<Pid> Launch::StartNextStage() {
  const bool is_last = started_.size() + 1 == plan_.stages.size();
  Result<posix::PipeEnds> pipe =
      is_last ? posix::PipeEnds{{}, std::move(plan_.output)} : MakeStagePipe();
  if (!pipe.ok()) {
    failed_step_ = "cannot make a pipe";
    return pipe.error();
  }
  if (entry_) entry_->first_stage = first_stage();
  const Result<Pid> stage =
      starter_.Start({std::move(plan_.stages[started_.size()]), entry_, plan_.signals,
                      IfOpen(plan_.input), IfOpen(pipe->write), IfOpen(pipe->read)});
  if (!stage.ok()) {
    failed_step_ = "cannot fork";
    return stage;
  }
  started_.push_back(*stage);
  plan_.input = std::move(pipe->read);
  return stage;
}

Status Launch::AwaitAllJoined() {
  while (!gate_->AwaitStages()) {
    if (LostAStage(started_)) {
      failed_step_ = "a stage ended before it joined its job";
      return posix::Error{ESRCH};
    }
  }
  return {};
}

// A key pressed after Return but before the handover went to the shell. It was meant for the job.
void Launch::ForwardEarlyKeys() const {
  const posix::SignalSet keys = (posix::PendingSignals() | Signals::Noted()) & kKeySignals;
  for (const int signal : {SIGINT, SIGQUIT, SIGTSTP}) {
    if (!keys.Contains(signal)) continue;
    for (const Pid stage : started_) posix::Kill(stage, signal).IgnoreError();  // It may be dead.
  }
}

absl::Status Launch::Abandon(posix::Error error) {
  // Nothing more can be done about a child that cannot be killed or reaped.
  for (const Pid stage : started_) posix::Kill(stage, SIGKILL).IgnoreError();
  for (const Pid stage : started_) posix::Wait(stage, WEXITED).IgnoreError();
  if (gate_ != nullptr) gate_->Open();
  return Failure(failed_step_, error);
}

}  // namespace gno::shell
