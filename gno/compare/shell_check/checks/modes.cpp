// Who puts the terminal's modes back, and when.
#include "gno/compare/shell_check/trial.h"

namespace gno::compare::shell_check {
namespace {

constexpr tcflag_t kOrdinary = ICANON | ECHO | ISIG;

std::string Lacking(tcflag_t modes) {
  return std::string((modes & ICANON) == 0 ? " -icanon" : "") +
         ((modes & ECHO) == 0 ? " -echo" : "") + ((modes & ISIG) == 0 ? " -isig" : "");
}

// The modes at the prompt are the line editor's affair. What counts is what a command gets.
void StartsInOrdinaryModes(Trial& t) {
  const Probe& job = t.Run();
  t.Verify((job.first.local_modes & kOrdinary) == kOrdinary, "it found icanon, echo and isig set",
           job.name + " found the terminal in" + Lacking(job.first.local_modes));
}

Probe& RunRaw(Trial& t) {
  Probe& job = t.Run();
  t.Perform(job, Errand::kSetRawModes);
  return job;
}

Probe& SuspendRaw(Trial& t) {
  Probe& job = RunRaw(t);
  t.Press(kSuspend);
  t.Expect(t.Stopped(job));
  t.Expect(t.ShellInFront());
  return job;
}

void RestoredAfterStop(Trial& t) {
  SuspendRaw(t);
  StartsInOrdinaryModes(t);
}

void RestoredAfterKill(Trial& t) {
  const Probe& job = RunRaw(t);
  t.Signal(job, SIGKILL);
  t.Expect(t.Ended(job));
  t.Expect(t.ShellInFront());
  StartsInOrdinaryModes(t);
}

void GivenBackByFg(Trial& t) {
  const Probe& job = SuspendRaw(t);
  t.Control("fg", job);
  t.Expect(t.Running(job));
  const tcflag_t modes = t.rig().LocalModes();
  t.Verify((modes & (ICANON | ECHO)) == 0, "it has its raw modes",
           job.name + " was stopped in -icanon -echo, and resumed without them");
}

void RestoredAtExit(Trial& t) {
  t.Enter(t.Form("exit"));
  t.Expect(t.ShellIs(Life::kEnded));
  const tcflag_t modes = t.rig().LocalModes();
  t.Verify((modes & kOrdinary) == kOrdinary, "icanon, echo and isig are set",
           "the shell left the terminal in" + Lacking(modes));
}

constexpr Check kModesChecks[] = {
    {"modes-launch", Basis::kCustom, "runs-command",
     "A job starts with the terminal in its ordinary modes.",
     "In a line editor's modes, cat would have no echo, no erasing and perhaps no ^C.",
     "Leave the editor's modes before each command is run.", StartsInOrdinaryModes},
    {"modes-stop", Basis::kCustom, "modes-launch stop foreground-terminal",
     "When a job stops in raw modes, the shell puts its own back.",
     "Otherwise the user types blind, and every later command inherits that.",
     "Save the modes with tcgetattr before a job runs, and restore them with tcsetattr when it "
     "stops.",
     RestoredAfterStop},
    {"modes-killed", Basis::kCustom, "modes-launch terminal-returns foreground-terminal",
     "When a job is killed in raw modes, the shell puts its own back.",
     "An editor that crashes has no chance to clean up.", "Restore the saved modes on WIFSIGNALED.",
     RestoredAfterKill},
    {"modes-fg", Basis::kPosix, "fg fg-terminal",
     "`fg` gives a job back the modes that it stopped in.",
     "A program that does not handle SIGCONT would go on in modes that it did not ask for, and "
     "might echo a password.",
     "Save the modes in the job when it stops, and restore them before SIGCONT.", GivenBackByFg},
    {"modes-exit", Basis::kCustom, "exit",
     "The shell leaves the terminal in the modes that it found.",
     "Whatever started it goes on using the terminal.",
     "Leave the line editor's modes on every way out.", RestoredAtExit},
};

}  // namespace

const Area kModes{"modes", kModesChecks};

}  // namespace gno::compare::shell_check
