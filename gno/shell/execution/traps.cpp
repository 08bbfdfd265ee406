#include "gno/shell/execution/traps.h"

#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/scoped_value.h"
#include "posix/process.h"
#include "posix/signals.h"

namespace gno::shell {
namespace {

using Reason = Unwinding::Reason;

// Leaves $? and any unwinding as they were, unless the action starts its own.
void RunAction(Shell& shell, const std::string& action) {
  const int status = shell.last_status;
  const Unwinding outer = std::exchange(shell.unwinding, {});
  const ScopedValue start(shell.trap_start, TrapStart{status, shell.function_depth});
  const int own_status = RunText(shell, action, "trap", {});
  shell.last_status = shell.unwinding.active() ? own_status : status;
  if (!shell.unwinding.active()) shell.unwinding = outer;
}

// All at once, so that none cuts into the trap of another that came with it.
posix::SignalSet TakeDueSignals(Shell& shell) {
  const posix::SignalSet trapped = shell.signals.Trapped();
  posix::SignalSet due;
  // Any other trap may interrupt itself, but this one would do so for every program that it runs.
  if (trapped.Contains(SIGCHLD) && !shell.in_child_trap) {
    shell.jobs.Reap();
    if (shell.jobs.TakeChildrenChanged()) due.Add(SIGCHLD);
  }
  const posix::SignalSet noted = (Signals::Noted() & trapped) - posix::SignalSet{SIGCHLD};
  for (int signal = 1; !noted.empty() && signal <= posix::kLastSignal; ++signal) {
    if (noted.Contains(signal)) Signals::Take(signal);
  }
  if (noted.Contains(SIGCONT) && shell.jobs.enabled()) shell.jobs.terminal()->NoteContinued();
  return due | noted;
}

}  // namespace

void RunDueTraps(Shell& shell) {
  const posix::SignalSet due = TakeDueSignals(shell);
  for (int signal = 1; !due.empty() && signal <= posix::kLastSignal; ++signal) {
    const std::string* const action = due.Contains(signal) ? shell.signals.Trap(signal) : nullptr;
    if (action == nullptr) continue;
    const ScopedValue in_child_trap(shell.in_child_trap, shell.in_child_trap || signal == SIGCHLD);
    // A copy, since it may change its own trap.
    RunAction(shell, std::string(*action));
    if (signal == SIGCHLD) shell.jobs.TakeChildrenChanged();  // Those were the trap's own.
  }
}

void ActOnSignals(Shell& shell) {
  RunDueTraps(shell);
  const posix::SignalSet noted = Signals::Noted() - shell.signals.Trapped();
  Signals::ForgetQuitAndStop();  // Any job that these keys were meant for has had them.
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (!noted.Contains(signal) || !Signals::Take(signal)) continue;
    // A job may die of SIGINT though the shell was told to ignore it.
    if (posix::IsIgnored(signal)) continue;
    if (signal == SIGINT && shell.interactive()) {
      if (shell.unwinding.reason == Reason::kExit) continue;
      Tell("\n");  // The cursor is just after the echo of ^C.
      shell.unwinding = {Reason::kInterrupt};
    } else {
      shell.unwinding = {.reason = Reason::kExit, .fatal_signal = signal};
    }
    shell.last_status = kStatusSignalBase + signal;
  }
}

int RunExitTrap(Shell& shell, int status) {
  const std::string* const trap = shell.signals.Trap(0);
  if (trap == nullptr) return status;
  const std::string action = *trap;
  shell.signals.SetTrap(0, std::nullopt);
  shell.last_status = status;
  shell.loop_depth = shell.running_loops = 0;
  shell.exit_warning_lines = 1;  // It is too late for a warning.
  RunAction(shell, action);
  return shell.last_status;
}

void ExitShell(Shell& shell, int status) {
  const int signal = shell.unwinding.fatal_signal;
  shell.save_history();
  if (signal == SIGHUP) shell.jobs.HangUpAll();
  status = RunExitTrap(shell, status);
  ShellTerminal* const terminal = shell.jobs.terminal();
  if (signal != SIGHUP && terminal != nullptr && terminal->HungUp()) shell.jobs.HangUpAll();
  shell.jobs.HangUpStopped();
  shell.jobs.Disable();
  if (signal != 0) {
    // The parent should see the signal, and not a mere status.
    posix::SetDisposition(signal, SIG_DFL);
    posix::Kill(posix::Getpid(), signal).IgnoreError();
  }
  posix::Exit(status);
}

}  // namespace gno::shell
