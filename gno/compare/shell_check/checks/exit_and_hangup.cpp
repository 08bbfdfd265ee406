// How the shell ends, and what becomes of its jobs and its terminal.
#include "gno/compare/shell_check/trial.h"

namespace gno::compare::shell_check {
namespace {

void EndsAtEndOfInput(Trial& t) {
  t.Press(kEndOfInput);
  t.Expect(t.ShellIs(Life::kEnded));
}

void GivesTerminalBack(Trial& t) {
  t.ExpectPrompt();
  t.Enter(t.Form("exit"));
  t.Expect(t.ShellIs(Life::kEnded));
  t.Expect(t.ParentInFront());
}

// A shell may warn once, or refuse for as long as it has jobs. It may not hang.
void InsistOnExit(Trial& t) {
  for (int tries = 0; tries < 2; ++tries) {
    t.Enter(t.Form("exit"));
    if (t.Try(t.ShellIs(Life::kEnded))) return t.Expect(t.ShellIs(Life::kEnded));
  }
  t.ExpectPrompt();
  t.Skip("the shell refuses to exit while it has a job");
}

void ExitsWithRunningJob(Trial& t) {
  t.Run(" &");
  InsistOnExit(t);
}

void LeavesNoStoppedJob(Trial& t) {
  const Probe& job = t.RunAndSuspend();
  InsistOnExit(t);
  t.Expect(t.Ended(job));
}

void HangUp(Trial& t) {
  t.Do("hung up the terminal", [&t] { t.rig().HangUp(); });
}

void EndsOnHangup(Trial& t) {
  HangUp(t);
  t.Expect(t.ShellIs(Life::kEnded));
}

void HangupEndsForegroundJob(Trial& t) {
  const Probe& job = t.Run();
  HangUp(t);
  t.Expect(t.Ended(job));
  t.Expect(t.ShellIs(Life::kEnded));
}

// The signal comes alone. In a real hangup the end of the input races it, and either may win.
void PassesHangupOn(Trial& t) {
  const Probe& job = t.Run(" &");
  t.SignalShell(SIGHUP);
  t.Expect(t.Ended(job));
}

void SparesJobThatIgnoresHangup(Trial& t) {
  Probe& job = t.Run(" &");
  t.Perform(job, Errand::kIgnoreHangup);
  t.SignalShell(SIGHUP);
  HangUp(t);
  t.Expect(t.ShellIs(Life::kEnded));
  t.Expect(t.Running(job));
}

constexpr Check kExitAndHangupChecks[] = {
    {"exit-eof", Basis::kPosix, "runs-command", "^D at an empty prompt ends the shell.",
     "A shell that reads on after the end of its input spins once the terminal has gone.",
     "Exit when read returns 0.", EndsAtEndOfInput},
    {"exit-terminal", Basis::kCustom, "exit startup-group",
     "On exit, the shell gives the terminal back to the group that had it.",
     "A script or an editor that started the shell does no job control, and is stopped by its next "
     "read.",
     "Note tcgetpgrp at start-up, and restore it with tcsetpgrp on the way out.", GivesTerminalBack,
     Placement::kWrapped},
    {"exit-running-job", Basis::kCustom, "exit background-prompt",
     "The shell does not hang on exit because of a running job.",
     "The job may be a server, and never end.", "Warn once if you like, but do not wait for it.",
     ExitsWithRunningJob},
    {"exit-stopped-job", Basis::kCustom, "exit stop", "A stopped job does not outlive the shell.",
     "Nobody would be left to resume it.",
     "Warn once, and then exit. The host sends the orphaned group SIGHUP and SIGCONT, which is "
     "enough so long as the job has SIGHUP at its default.",
     LeavesNoStoppedJob},
    {"hangup-prompt", Basis::kCustom, "runs-command", "The shell ends when its terminal hangs up.",
     "Otherwise each closed window leaves a shell behind, often spinning on a read that fails.",
     "End on SIGHUP, and when read gives 0 or EIO.", EndsOnHangup},
    {"hangup-foreground", Basis::kCustom, "hangup-prompt",
     "A hangup ends the foreground job, and the shell.",
     "It has lost its user, and the shell is waiting for it.",
     "Give the job SIGHUP at its default. The host signals the terminal's group when the session's "
     "leader ends.",
     HangupEndsForegroundJob},
    {"hangup-background", Basis::kCustom, "background-prompt",
     "The shell passes SIGHUP on to a running job.",
     "The host tells no background job of a hangup, so it runs on with no terminal.",
     "Catch SIGHUP, send SIGHUP and SIGCONT to each job's group, and then exit.", PassesHangupOn},
    {"hangup-nohup", Basis::kCustom, "background-prompt hangup-prompt",
     "A job that ignores SIGHUP survives the hangup.",
     "That is all that nohup does to keep a job alive.", "Send jobs SIGHUP, and nothing stronger.",
     SparesJobThatIgnoresHangup},
};

}  // namespace

const Area kExitAndHangup{"exit-and-hangup", kExitAndHangupChecks};

}  // namespace gno::compare::shell_check
