// Every signal here goes to a process that may have just ended, so failures are ignored.
#include "gno/shell/jobs/supervisor.h"

#include <algorithm>

#include "posix/process.h"
#include "posix/terminal.h"

namespace gno::shell {
namespace {

using posix::Pgid;

bool IsRunning(const Process& process) { return process.state() == JobState::kRunning; }

bool WantsTerminal(const Process& process) {
  return IsRunning(process) || (process.state() == JobState::kStopped &&
                                (process.value == SIGTTIN || process.value == SIGTTOU));
}

Pgid GroupOf(const Process& process) { return posix::Getpgid(process.pid).value_or({}); }

// The key that stopped or killed part of the job, or zero.
int KeyHeardBy(const Job& job) {
  for (const Process& process : job.processes) {
    const bool signalled = process.state() == JobState::kStopped || process.fatal_signal() != 0;
    if (signalled && kKeySignals.Contains(process.value)) return process.value;
  }
  return 0;
}

// Someone has stopped or killed a stage that the others are waiting for.
void ClearTheGate(Job& job, JobTable& table) {
  const bool lost_one = job.LivePids().size() < job.processes.size();
  for (const posix::Pid pid : job.LivePids()) {
    posix::Kill(pid, lost_one ? SIGKILL : SIGCONT).IgnoreError();
  }
  table.MarkRunning(job);
}

// Any other group that holds the terminal is the job of a shell that this job runs.
bool IsAbandoned(Pgid holder, const Job& job, const ShellTerminal& terminal) {
  if (holder == terminal.borrower() || holder == posix::Getpgrp()) return true;
  return job.LivePids().size() < job.processes.size() && !posix::GroupExists(holder);
}

// The terminal is with a group that none of the job is left in: a stage took it and died, or a
// later stage such as `timeout` moved to a group of its own.
void Follow(const Process& stray, Job& job, JobTable& table, ShellTerminal& terminal) {
  const Pgid group = GroupOf(stray);
  if (!terminal.HandTo(stray.pid).ok()) return;
  // It missed any key so far, and it or its children may have been stopped for reading.
  const int key = KeyHeardBy(job);
  posix::Killpg(group, SIGCONT).IgnoreError();
  if (key != 0) posix::Killpg(group, key).IgnoreError();
  for (const Process& process : job.processes) {
    if (process.state() == JobState::kStopped && GroupOf(process) == group) {
      table.Record({process.pid, posix::ChildEvent::Kind::kContinued, SIGCONT});
    }
  }
}

// A job that has left the session cannot have the terminal, so the shell hears keys for it.
void RelayKeys(const Job& job, ShellTerminal& terminal) {
  if (!terminal.HeldByShell()) terminal.TakeBack().IgnoreError();
  for (const int key : {SIGINT, SIGQUIT}) {
    if (Signals::Take(key)) job.Signal(key).IgnoreError();
  }
  // Its group is orphaned, and would take no notice of SIGTSTP.
  if (Signals::Take(SIGTSTP)) job.Signal(SIGSTOP).IgnoreError();
}

}  // namespace

void Supervise(Job& job, JobTable& table, ShellTerminal& terminal) {
  const bool undisturbed = std::ranges::all_of(job.processes, IsRunning);
  if (undisturbed && (Signals::Noted() & kKeySignals).empty()) return;
  if (!terminal.gate().IsOpen()) {
    if (!undisturbed) ClearTheGate(job, table);
    return;
  }
  if (std::ranges::none_of(job.processes, WantsTerminal)) return;
  const Pgid holder = posix::Tcgetpgrp(terminal.fd()).value_or({});
  if (holder == Pgid()) return;
  const Process* stray = nullptr;
  for (const Process& process : job.processes) {
    if (!WantsTerminal(process)) continue;
    if (GroupOf(process) == holder) return;
    if (posix::Getsid(process.pid).value_or({}) == posix::Getsid()) stray = &process;
  }
  if (!IsAbandoned(holder, job, terminal)) return;
  stray != nullptr ? Follow(*stray, job, table, terminal) : RelayKeys(job, terminal);
}

}  // namespace gno::shell
