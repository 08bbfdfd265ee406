// All of this runs between fork and exec, mostly in the shell's own memory while the shell runs
// on. So: no heap, no errno, and no writing to anything but the stage's own plan.
#include "gno/shell/jobs/stage.h"

#include "posix/fd.h"
#include "posix/process.h"

namespace gno::shell {

using posix::Status;

namespace {

// A key pressed during the launch reached only the stages that had joined by then. Half a job
// stopped by ^Z would leave the shell waiting for the other half, so pass the key on to all.
void ShareKeysWithSiblings() {
  const posix::SignalSet pending = posix::PendingSignals();
  for (const int signal : {SIGINT, SIGQUIT, SIGTSTP}) {
    if (pending.Contains(signal)) posix::Killpg(posix::Getpgrp(), signal).IgnoreError();
  }
}

// A background stage was in the terminal's group for a moment, but keys were not meant for it.
void ReturnKeysToShell() {
  if (posix::PendingSignals().Contains(SIGINT)) posix::Kill(posix::Getppid(), SIGINT).IgnoreError();
  posix::DiscardPending(kKeySignals);
}

Status Enter(const Stage::Entry& entry) {
  // Once the shell has been killed, the terminal is some other shell's, and no place to join.
  Status entered = entry.ticket.CheckShell();
  if (entered.ok()) entered = entry.model->JoinJob(entry);
  if (entered.ok()) entered = entry.ticket.Pass();
  if (entered.ok()) entered = entry.ticket.CheckShell();
  if (!entered.ok()) return entered;
  if (entry.placement == Placement::kBackground) {
    ReturnKeysToShell();
    return entry.ticket.Next().Pass();
  }
  if (entry.has_siblings) ShareKeysWithSiblings();
  return {};
}

Status Connect(std::optional<posix::Fd> end, posix::Fd target) {
  if (!end) return {};
  const posix::UniqueFd original(*end);
  return posix::Dup2(original.get(), target);
}

Status ConnectPipes(const Stage& stage) {
  if (stage.next_stages_input) posix::Close(*stage.next_stages_input);
  const Status connected = Connect(stage.input, posix::kStdin);
  return connected.ok() ? Connect(stage.output, posix::kStdout) : connected;
}

int GiveUp(const char* step, posix::Error error) {
  const posix::FixedText<128> message("gnosh: a stage cannot ", step, ": ", error.Describe(), "\n");
  posix::WriteAll(posix::kStderr, message.view()).IgnoreError();  // The status still tells.
  return kStatusCannotRun;
}

}  // namespace

int RunStage(Stage& stage) {
  if (stage.entry) {
    if (const Status entered = Enter(*stage.entry); !entered.ok()) {
      return entered.Is(EOWNERDEAD) ? kStatusCannotRun : GiveUp("join its job", entered.error());
    }
  }
  if (const Status connected = ConnectPipes(stage); !connected.ok()) {
    return GiveUp("connect its pipes", connected.error());
  }
  stage.signals.Apply();
  if (const auto* const code = std::get_if<ShellCode>(&stage.body)) return (*code)();
  posix::SetSignalMask({});
  return std::get_if<Program>(&stage.body)->Become();
}

}  // namespace gno::shell
