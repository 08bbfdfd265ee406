// The shell's controlling terminal. Every handover goes through here, and then to the model.
#pragma once

#include <termios.h>

#include <atomic>
#include <memory>
#include <optional>

#include "absl/status/statusor.h"
#include "gno/shell/jobs/job.h"
#include "gno/shell/jobs/launch_gate.h"
#include "gno/shell/jobs/lookout.h"
#include "gno/shell/jobs/model.h"
#include "gno/shell/jobs/signals.h"
#include "gno/shell/jobs/traced_calls.h"
#include "posix/fd.h"

namespace gno::shell {

// The controlling terminal, on a descriptor that no redirection can reach.
posix::Result<posix::UniqueFd> OpenControllingTerminal();

class ShellTerminal {
 public:
  ShellTerminal(posix::UniqueFd tty, LaunchGate gate, ModelKind kind, const Signals& signals,
                const std::atomic<bool>& tracing);

  // Waits until the shell is in the foreground, and takes a group of its own.
  absl::Status Claim();
  // Undoes Claim, for whatever started the shell in its own group.
  void Release();

  // Gives the terminal to the shell, wherever it is now.
  posix::Status TakeBack();
  // The same after processes that ran in the shell's group, since one may have taken it.
  void RecoverIfTaken();
  // After a read has failed: takes the terminal from the shell's own programs, and waits for it
  // where anyone else has it. True if the read is worth another try.
  bool RegainForReading();
  // A job that has left the session cannot have it. Then it stays with the shell.
  posix::Status HandTo(const Job& job);
  posix::Status HandTo(posix::Pid member);
  // Ends a launch: notes who has the terminal, and lets the stages run.
  void ReleaseStages(posix::Pid first_stage);
  // The group that the shell last gave the terminal to.
  posix::Pgid borrower() const { return borrower_; }
  // Stops the shell for as long as the one above has the terminal. Call before any handover.
  void AwaitTurn();
  // For a SIGCONT that a trap takes before AwaitTurn has seen it.
  void NoteContinued() { continued_ = true; }
  bool HeldByShell() const;
  bool HungUp() const;

  posix::Fd fd() const { return tty_.get(); }
  const Model& model() const { return *model_; }
  LaunchGate& gate() { return gate_; }
  Lookout& lookout() { return lookout_; }

 private:
  bool HeldByStranger() const;
  posix::Status StopUntilForeground() const;

  posix::UniqueFd tty_;
  LaunchGate gate_;
  const Signals& signals_;
  TracedCalls calls_;
  std::unique_ptr<Model> model_;
  Lookout lookout_{gate_};
  posix::Pid shell_ = posix::Getpid();
  std::optional<posix::Pgid> original_group_;
  posix::Pgid borrower_;
  bool continued_ = false;
};

// The time that a foreground job has the terminal.
class TerminalLoan {
 public:
  // Notes the shell's modes, once it is the shell's turn.
  explicit TerminalLoan(ShellTerminal& terminal);

  // Sets the modes that the job stopped with, and hands the terminal over.
  posix::Status ResumeWith(const Job& job);

  // Takes the terminal back. Modes that a job left on purpose, by exiting, are kept. A stopped
  // job's are saved in it, and after a stop or a fatal signal the shell's return.
  posix::Status End(Job& job);

 private:
  ShellTerminal& terminal_;
  posix::Result<termios> shell_modes_;
  bool resumed_with_old_modes_ = false;
};

}  // namespace gno::shell
