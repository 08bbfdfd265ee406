#include "gno/shell/jobs/job_control.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "gno/shell/failure.h"
#include "gno/shell/jobs/job_report.h"
#include "gno/shell/jobs/supervisor.h"
#include "posix/process.h"

namespace gno::shell {

using posix::SignalSet;
using posix::Status;

namespace {

// A job that cannot be signalled has finished, or belongs to another user.
void HangUp(const Job& job) {
  job.Signal(SIGHUP).IgnoreError();
  job.Signal(SIGCONT).IgnoreError();
}

}  // namespace

absl::Status JobControl::Enable() {
  if (enabled_) return absl::OkStatus();
  if (terminal_ == nullptr) {
    posix::Result<posix::UniqueFd> tty = OpenControllingTerminal();
    if (tty.Is(ENXIO)) return absl::FailedPreconditionError("there is no controlling terminal");
    if (!tty.ok()) return Failure("cannot open /dev/tty", tty.error());
    posix::Result<posix::Mapping> memory = posix::Mapping::Shared(sizeof(uint32_t));
    if (!memory.ok()) return Failure("cannot map memory", memory.error());
    terminal_ = std::make_unique<ShellTerminal>(*std::move(tty), LaunchGate(*std::move(memory)),
                                                model_, signals_, tracing);
  }
  const Signals::Role before = signals_.role();
  if (before == Signals::Role::kScript) signals_.SetRole(Signals::Role::kScriptWithJobControl);
  absl::Status claimed = terminal_->Claim();
  enabled_ = claimed.ok();
  if (!enabled_) signals_.SetRole(before);
  return claimed;
}

void JobControl::Disable() {
  if (!std::exchange(enabled_, false)) return;
  terminal_->Release();
  if (signals_.role() != Signals::Role::kInteractive) signals_.SetRole(Signals::Role::kScript);
}

bool JobControl::RegainTerminal() {
  return enabled_ && !terminal_->HeldByShell() && terminal_->TakeBack().ok();
}

void JobControl::EnterSubshell() {
  enabled_ = false;
  inherited_jobs_ = true;
  notify_at_once = false;
  while_job_runs = nullptr;
}

void JobControl::ForgetInheritedJobs() {
  if (std::exchange(inherited_jobs_, false)) table_.Clear();
}

absl::StatusOr<Job*> JobControl::Start(LaunchPlan plan, std::string_view command,
                                       Grouping grouping) {
  const bool in_background = plan.placement == Placement::kBackground;
  if (in_background) ForgetInheritedJobs();
  plan.signals = signals_.ForChild();
  if (grouping == Grouping::kShellsGroup) {
    // Keys cannot tell such a job from the shell. It must not stop where the shell would not,
    // nor die of a ^C while it is in the background.
    if (signals_.role() != Signals::Role::kScript) plan.signals.to_ignore = kStopSignals;
    if (in_background) plan.signals.to_ignore = plan.signals.to_ignore | SignalSet{SIGINT, SIGQUIT};
  }
  if (grouping == Grouping::kOwnGroup) terminal_->AwaitTurn();
  const bool pipefail = plan.pipefail;
  Launch launch(std::move(plan), starter_);
  const auto pids =
      grouping == Grouping::kOwnGroup
          ? launch.RunAsJob(terminal_->model(), terminal_->gate(), terminal_->lookout())
          : launch.RunInShellsGroup();
  if (!pids.ok()) {
    if (grouping == Grouping::kOwnGroup) terminal_->TakeBack().IgnoreError();  // One is enough.
    return pids.status();
  }
  if (grouping == Grouping::kOwnGroup) terminal_->ReleaseStages(pids->front());
  Job& job = table_.Add(command, grouping, *pids);
  job.pipefail = pipefail;
  return &job;
}

absl::StatusOr<JobOutcome> JobControl::RunInForeground(LaunchPlan plan, std::string_view command) {
  std::optional<TerminalLoan> loan;
  const Grouping grouping = DefaultGrouping();
  if (grouping == Grouping::kOwnGroup) loan.emplace(*terminal_);
  if (loan && !plan.in_loop) terminal_->lookout().Dismiss();
  const absl::StatusOr<Job*> job = Start(std::move(plan), command, grouping);
  absl::StatusOr<JobOutcome> outcome =
      job.ok() ? Attend(**job, loan ? &*loan : nullptr) : absl::StatusOr<JobOutcome>(job.status());
  if (loan) {
    if (terminal_->lookout().Recall()) Signals::Note(SIGINT);
    // It may be slow to die of a key that the job has reported already.
    if (Signals::Noted().Contains(SIGINT)) terminal_->lookout().Dismiss();
  }
  return outcome;
}

absl::StatusOr<JobOutcome> JobControl::ResumeInForeground(Job& job) {
  TerminalLoan loan(*terminal_);
  if (job.state() != JobState::kFinished) {
    Status resumed = loan.ResumeWith(job);
    // Also for a job that seems to run: it may be about to stop for reading in the background.
    if (resumed.ok()) resumed = ResumeInBackground(job);
    if (!resumed.ok()) {
      loan.End(job).IgnoreError();  // One error is enough.
      return Failure("cannot bring the job forward", resumed.error());
    }
  }
  return Attend(job, &loan);
}

Status JobControl::ResumeInBackground(Job& job) {
  const Status continued = job.Signal(SIGCONT);
  if (continued.ok()) table_.MarkRunning(job);
  return continued;
}

void JobControl::Reap(const Job* likely) {
  if (!Signals::Take(SIGCHLD)) return;
  children_changed_ = true;
  // Asking for any child makes the host look at every one, so ask for the likely ones by pid.
  if (likely != nullptr) {
    for (const posix::Pid pid : likely->LivePids()) ReapOne(pid);
  }
  while (ReapOne(posix::kAnyChild)) continue;
}

bool JobControl::ReapOne(posix::Pid which) {
  const auto event = posix::Wait(which, WEXITED | WSTOPPED | WCONTINUED | WNOHANG);
  if (!event.ok() && !event.Is(ECHILD)) Signals::Note(SIGCHLD);  // So that it is tried again.
  if (!event.ok() || event->pid == posix::Pid()) return false;
  table_.Record(*event);
  if (enabled_) terminal_->lookout().Record(*event);
  return true;
}

bool JobControl::WaitUntil(const std::function<bool()>& done, SignalSet interruptions,
                           const Job* likely) {
  for (Reap(likely); !done(); Reap(likely)) {
    if (!(Signals::Noted() & interruptions).empty()) return false;
    if (notify_at_once) Tell(TakeNoticesExcept(likely), notice_fd());
    signals_.Await(interruptions | SignalSet{SIGCHLD});
  }
  if (enabled_ && likely != nullptr && likely->grouping == Grouping::kShellsGroup) {
    terminal_->RecoverIfTaken();
  }
  return true;
}

JobOutcome JobControl::Attend(Job& job, TerminalLoan* loan) {
  if (while_job_runs) while_job_runs();
  // A program that handles ^C would lose the terminal if its shell died first.
  std::optional<posix::ScopedSignalBlock> interrupt_waits;
  const auto left_foreground = [&] {
    if (job.state() != JobState::kRunning) {
      interrupt_waits.reset();
    } else if (!interrupt_waits && !signals_.CatchesAny({SIGINT})) {
      interrupt_waits.emplace(SignalSet{SIGINT});
    }
    if (loan == nullptr) return job.state() == JobState::kFinished;
    Supervise(job, table_, *terminal_);
    return job.state() != JobState::kRunning;
  };
  // A trap waits for the job, but a signal that ends the shell cannot.
  if (!WaitUntil(left_foreground, SignalSet{SIGHUP, SIGTERM} - signals_.Trapped(), &job)) {
    if (loan != nullptr) loan->End(job).IgnoreError();  // After a hangup there is no terminal.
    return {kStatusSignalBase + SIGHUP};
  }
  if (loan != nullptr) {
    if (const Status ended = loan->End(job); !ended.ok() && !terminal_->HungUp()) {
      Tell(absl::StrCat("gnosh: cannot restore the terminal: ", ended.error().Describe(), "\n"));
    }
    // The shell was not in the group that ^C went to, so it learns of the key from the job.
    const auto interrupted = [](const Process& stage) { return stage.fatal_signal() == SIGINT; };
    if (std::ranges::any_of(job.processes, interrupted)) Signals::Note(SIGINT);
  }
  Announce(job);
  const JobOutcome outcome{job.status(), job.state() == JobState::kStopped};
  outcome.stopped ? table_.MarkReported(job.number) : table_.Remove(job);
  return outcome;
}

void JobControl::Announce(const Job& job) {
  const Process& spokesman = job.spokesman();
  if (job.state() == JobState::kStopped) {
    // The cursor is just after the echo of ^Z. A job outside the session had it from the shell.
    const bool relayed = posix::Getsid(spokesman.pid).value_or({}) != posix::Getsid();
    Tell(absl::StrCat(spokesman.value == SIGTSTP || relayed ? "\n" : "",
                      FormatJob(job, table_.favourites(), JobFormat::kBrief)),
         notice_fd());
  } else {
    TellIfKilled(job);
  }
}

std::string JobControl::TakeNotices() {
  if (enabled_) terminal_->lookout().Dismiss();
  Reap();
  return TakeNoticesExcept(nullptr);
}

std::string JobControl::TakeNoticesExcept(const Job* foreground) {
  if (table_.unreported().empty()) return "";
  const JobTable::Favourites favourites = table_.favourites();
  std::string notices;
  for (const int number : std::set(table_.unreported())) {
    const Job& job = table_.jobs().at(number);
    if (&job == foreground) continue;
    notices += FormatJob(job, favourites, JobFormat::kBrief);
    table_.MarkReported(number);
  }
  return notices;
}

void JobControl::HangUpAll() {
  for (const auto& [number, job] : table_.jobs()) HangUp(job);
}

void JobControl::HangUpStopped() {
  Reap();
  for (const auto& [number, job] : table_.jobs()) {
    if (job.state() == JobState::kStopped && job.grouping == Grouping::kOwnGroup) HangUp(job);
  }
}

}  // namespace gno::shell
