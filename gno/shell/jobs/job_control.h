// Runs jobs, waits for them, and moves them between foreground and background.
#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "gno/shell/jobs/job_table.h"
#include "gno/shell/jobs/launch.h"
#include "gno/shell/jobs/shell_terminal.h"
#include "gno/shell/jobs/signals.h"
#include "gno/shell/jobs/stage_starter.h"

namespace gno::shell {

// How a job left the foreground.
struct JobOutcome {
  int status = 0;
  bool stopped = false;
};

class JobControl {
 public:
  JobControl(Signals& signals, ModelKind model) : signals_(signals), model_(model) {}

  // Until it is enabled, jobs stay in the shell's group and the terminal is left alone.
  absl::Status Enable();
  void Disable();
  bool enabled() const { return enabled_; }
  // Null unless enabled.
  ShellTerminal* terminal() { return enabled_ ? terminal_.get() : nullptr; }
  // True if some program had taken the terminal, and the shell has it again.
  bool RegainTerminal();

  // In a forked child. It can list and signal its parent's jobs, until it has some of its own.
  void EnterSubshell();
  void ForgetInheritedJobs();

  absl::StatusOr<JobOutcome> RunInForeground(LaunchPlan plan, std::string_view command);
  // Does not wait. A job in the shell's group may be a foreground one, as for $(...).
  absl::StatusOr<Job*> Start(LaunchPlan plan, std::string_view command, Grouping grouping);
  // After a hangup, traps and scripts still run their commands, without job control.
  Grouping DefaultGrouping() const {
    return enabled_ && !terminal_->HungUp() ? Grouping::kOwnGroup : Grouping::kShellsGroup;
  }

  absl::StatusOr<JobOutcome> ResumeInForeground(Job& job);
  posix::Status ResumeInBackground(Job& job);

  // Brings the table up to date. This is the only place where children are reaped.
  void Reap(const Job* likely = nullptr);
  // Whether Reap has met a SIGCHLD since this was last asked: a trap on it is due.
  bool TakeChildrenChanged() { return std::exchange(children_changed_, false); }
  // Reaps until `done`. False if one of `interruptions` is noted first. Under `set -b` other
  // jobs than `likely` may be announced and removed. If `likely` is in the shell's group, as
  // for $(...), the shell has the terminal afterwards.
  bool WaitUntil(const std::function<bool()>& done, posix::SignalSet interruptions,
                 const Job* likely = nullptr);

  // The lines that tell of jobs that have stopped or finished. Finished ones leave the table.
  std::string TakeNotices();

  // SIGHUP for every job, or only for the stopped ones, which nobody would ever continue.
  void HangUpAll();
  void HangUpStopped();

  JobTable& table() { return table_; }

  std::atomic<bool> tracing = false;  // Stages read it while the shell runs on.
  bool notify_at_once = false;
  // Work that can be done while a foreground job starts up, instead of before.
  std::function<void()> while_job_runs;
  // Notices are for the user, wherever the running command has sent its own errors.
  std::function<posix::Fd()> notice_fd = [] { return posix::kStderr; };

 private:
  bool ReapOne(posix::Pid which);
  JobOutcome Attend(Job& job, TerminalLoan* loan);
  std::string TakeNoticesExcept(const Job* foreground);
  void Announce(const Job& job);

  Signals& signals_;
  ModelKind model_;
  bool enabled_ = false;
  bool inherited_jobs_ = false;
  bool children_changed_ = false;
  // Kept once made: a stage may still be using its model or its gate.
  std::unique_ptr<ShellTerminal> terminal_;
  StageStarter starter_;
  JobTable table_;
};

}  // namespace gno::shell
