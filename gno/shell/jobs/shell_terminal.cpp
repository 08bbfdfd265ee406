#include "gno/shell/jobs/shell_terminal.h"

#include <algorithm>

#include "gno/core/helpers.h"
#include "gno/core/membership.h"
#include "gno/shell/failure.h"
#include "gno/shell/private_fd.h"
#include "posix/process.h"
#include "posix/process_list.h"
#include "posix/terminal.h"

namespace gno::shell {

using posix::Pgid;
using posix::Pid;
using posix::Result;
using posix::Status;

namespace {

std::optional<Pid> FindMember(Pgid group) {
  for (const Pid likely : {posix::Getppid(), LeaderOf(group)}) {
    if (likely != Pid() && posix::Getpgid(likely).value_or({}) == group) return likely;
  }
  if (!posix::GroupExists(group)) return std::nullopt;
  posix::ProcessList processes(posix::Getsid());
  while (const std::optional<posix::ProcessInfo> process = processes.Next()) {
    if (process->group == group && process->live()) return process->pid;
  }
  return std::nullopt;
}

// A reader that went away is the normal end of a pipeline, and no sign of a broken terminal.
bool DiedUnexpectedly(const Process& process) {
  return process.fatal_signal() != 0 && process.fatal_signal() != SIGPIPE;
}

// The flag is shared with every program on the terminal, and few of them expect it.
void MakeInputBlocking() {
  const int flags = fcntl(posix::kStdin.value(), F_GETFL);
  if (flags >= 0 && (flags & O_NONBLOCK) != 0 && posix::CheckTerminal(posix::kStdin).ok()) {
    fcntl(posix::kStdin.value(), F_SETFL, flags & ~O_NONBLOCK);
  }
}

}  // namespace

Result<posix::UniqueFd> OpenControllingTerminal() {
  Result<posix::UniqueFd> device = OpenPrivately("/dev/tty", O_RDWR);
  // A chroot may have no /dev/tty.
  if (device.ok() || !posix::Tcgetsid(posix::kStdin).ok()) return device;
  return posix::DupAtLeast(posix::kStdin, kFirstPrivateFd);
}

ShellTerminal::ShellTerminal(posix::UniqueFd tty, LaunchGate gate, ModelKind kind,
                             const Signals& signals, const std::atomic<bool>& tracing)
    : tty_(std::move(tty)),
      gate_(std::move(gate)),
      signals_(signals),
      calls_(tty_.get(), tracing),
      model_(kind == ModelKind::kBernstein ? MakeBernsteinModel(calls_) : MakePosixModel(calls_)) {}

absl::Status ShellTerminal::Claim() {
  if (const Status waited = StopUntilForeground(); !waited.ok()) {
    return absl::FailedPreconditionError(
        waited.Is(EIO) ? "the shell is in the background, with nobody to bring it forward"
                       : waited.error().Describe());
  }
  // A leader has its own group already, and the shell above expects to find it there.
  const Pgid group = posix::Getpgrp();
  if (group == GroupLedBy(shell_)) return absl::OkStatus();
  original_group_ = group;
  const Status taken = model_->TakeOwnGroup();
  if (taken.ok()) return absl::OkStatus();
  TakeBack().IgnoreError();  // One error is enough.
  return Failure("cannot take a group", taken.error());
}

void ShellTerminal::Release() {
  lookout_.Dismiss();
  core::DismissIdleHelpers();
  const std::optional<Pgid> group = std::exchange(original_group_, std::nullopt);
  if (!group || *group == Pgid() || !HeldByShell()) return;
  // If the group has emptied meanwhile, nobody is waiting for the terminal.
  if (const std::optional<Pid> member = FindMember(*group)) {
    model_->RejoinGroupOf(*member).IgnoreError();
  }
}

void ShellTerminal::AwaitTurn() {
  // Only a shell that was stopped and continued can have been put in the background.
  if (signals_.TakeUnlessTrapped(SIGCONT)) NoteContinued();
  if (!std::exchange(continued_, false) || !HeldByStranger()) return;
  StopUntilForeground().IgnoreError();  // With nobody above, the terminal is the shell's.
}

void ShellTerminal::RecoverIfTaken() {
  const bool continued = continued_ || Signals::Noted().Contains(SIGCONT);
  if (HeldByShell() || (continued && HeldByStranger())) return;
  TakeBack().IgnoreError();  // The prompt tries again.
}

bool ShellTerminal::RegainForReading() {
  return !HeldByShell() && (HeldByStranger() ? StopUntilForeground() : TakeBack()).ok();
}

Status ShellTerminal::TakeBack() {
  AwaitTurn();
  // Going on without the terminal would end the session, so a failure is worth a second try.
  const Status taken = model_->HandTerminalTo(shell_);
  return taken.ok() ? taken : model_->HandTerminalTo(shell_);
}

Status ShellTerminal::HandTo(const Job& job) {
  Status handed;
  for (const Pid pid : job.LivePids()) {
    if (posix::Getsid(pid).value_or({}) != posix::Getsid()) continue;
    handed = HandTo(pid);
    if (handed.ok()) break;
  }
  return handed;
}

Status ShellTerminal::HandTo(Pid member) {
  AwaitTurn();
  const Pgid group = posix::Getpgid(member).value_or({});
  const Status handed = model_->HandTerminalTo(member);
  if (handed.ok()) borrower_ = group;
  return handed;
}

void ShellTerminal::ReleaseStages(Pid first_stage) {
  borrower_ = GroupLedBy(first_stage);
  gate_.Arrive();
}

bool ShellTerminal::HeldByShell() const {
  const Result<Pgid> holder = posix::Tcgetpgrp(fd());
  return holder.ok() && *holder == posix::Getpgrp();
}

bool ShellTerminal::HeldByStranger() const {
  const Pgid holder = posix::Tcgetpgrp(fd()).value_or({});
  return !HeldByShell() && core::HasLiveMemberOutsideDescendants(holder).value_or(false);
}

bool ShellTerminal::HungUp() const { return !posix::Tcgetpgrp(fd()).ok(); }

Status ShellTerminal::StopUntilForeground() const {
  if (HeldByShell()) return {};
  // Even an empty read makes the host stop a background reader until it is brought forward.
  // Unlike a loop that sends SIGTTIN, it fails for an orphan instead of spinning.
  posix::SetDisposition(SIGTTIN, SIG_DFL);
  const Status waited = posix::Read(fd(), {});
  signals_.Reinstall(SIGTTIN);
  return waited;
}

TerminalLoan::TerminalLoan(ShellTerminal& terminal) : terminal_(terminal), shell_modes_(termios{}) {
  terminal.AwaitTurn();
  shell_modes_ = posix::Tcgetattr(terminal.fd());
}

Status TerminalLoan::ResumeWith(const Job& job) {
  resumed_with_old_modes_ = job.modes.has_value();
  if (job.modes) {
    if (const Status set = posix::Tcsetattr(terminal_.fd(), *job.modes); !set.ok()) return set;
  }
  return terminal_.HandTo(job);
}

Status TerminalLoan::End(Job& job) {
  if (const Status taken = terminal_.TakeBack(); !taken.ok()) return taken;
  MakeInputBlocking();
  const bool finished = job.state() == JobState::kFinished;
  const bool left_on_purpose = finished && std::ranges::none_of(job.processes, DiedUnexpectedly);
  // A resumed job would undo any `stty` since it stopped.
  if (left_on_purpose && !resumed_with_old_modes_) return {};
  if (const Result<termios> modes = posix::Tcgetattr(terminal_.fd()); modes.ok())
    job.modes = *modes;
  return shell_modes_.ok() ? posix::Tcsetattr(terminal_.fd(), *shell_modes_)
                           : shell_modes_.status();
}

}  // namespace gno::shell
