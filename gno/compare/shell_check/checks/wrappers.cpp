// Jobs that start processes, catch keys or move the terminal, as make, sudo and timeout do.
#include "gno/compare/shell_check/trial.h"

namespace gno::compare::shell_check {
namespace {

void InterruptReachesChild(Trial& t) {
  Probe& wrapper = t.Run();
  const Probe& child = t.Fork(wrapper);
  t.Press(kInterrupt);
  t.Expect(t.Ended(wrapper));
  t.Expect(t.Ended(child));
}

void ResumeReachesChild(Trial& t, const char* builtin) {
  Probe& wrapper = t.Run();
  const Probe& child = t.Fork(wrapper);
  t.Press(kSuspend);
  t.Expect(t.Stopped(wrapper));
  t.Expect(t.Stopped(child));
  t.Control(builtin, wrapper);
  t.Expect(t.Running(child));
}

void FgReachesChild(Trial& t) { ResumeReachesChild(t, "fg"); }
void BgReachesChild(Trial& t) { ResumeReachesChild(t, "bg"); }

void ChildIsLeftBehind(Trial& t) {
  Probe& wrapper = t.Run();
  const Probe& child = t.Fork(wrapper);
  t.End(wrapper);
  t.ExpectPrompt();
  t.Expect(t.Running(child));
}

void JobCatchesKeys(Trial& t) {
  Probe& job = t.Run();
  t.Perform(job, Errand::kCatchKeys);
  t.Press(kInterrupt);
  t.Press(kSuspend);
  t.ExpectWaitingFor(job);
}

void JobMakesOwnGroup(Trial& t) {
  Probe& job = t.Run();
  t.Perform(job, Errand::kLeadGroup);
  t.Expect(t.InFront(job));
  t.Press(kInterrupt);
  t.Expect(t.Ended(job));
  t.ExpectPrompt();
}

void JobPassesTerminalOn(Trial& t) {
  Probe& wrapper = t.Run();
  Probe& child = t.Fork(wrapper);
  t.Perform(child, Errand::kLeadGroup);
  t.Perform(child, Errand::kTakeTerminal);
  t.End(child);
  t.End(wrapper);
  t.ExpectPrompt();
}

constexpr Check kWrappersChecks[] = {
    {"wrapper-interrupt", Basis::kPosix, "interrupt", "^C also ends the children of a job.",
     "The shell knows only make, but the compiler must end too.",
     "Let the terminal signal the job's group. Do not pass keys on with kill(pid, ...).",
     InterruptReachesChild},
    {"wrapper-fg", Basis::kPosix, "fg fg-continues", "`fg` also continues the children of a job.",
     "Otherwise make waits for ever for a compiler that is still stopped.",
     "Signal the group, and not each pid that the shell knows: kill(-pgid, SIGCONT).",
     FgReachesChild},
    {"wrapper-bg", Basis::kPosix, "bg bg-continues", "`bg` also continues the children of a job.",
     "The job would show as running, and get nowhere.", "Call kill(-pgid, SIGCONT).",
     BgReachesChild},
    {"wrapper-leftover", Basis::kCustom, "terminal-returns",
     "A job is over when its command exits, and what that leaves running is left alone.",
     "Programs such as ssh-agent fork, and let the parent exit.",
     "Wait for the shell's own children, and not for the group to empty. Send it no signal.",
     ChildIsLeftBehind},
    {"wrapper-catches-keys", Basis::kPosix, "foreground-wait",
     "A job that catches ^C and ^Z stays in the foreground.",
     "To an editor or a debugger these keys are commands.",
     "Act on what waitpid reports, and not on the key.", JobCatchesKeys},
    {"wrapper-own-group", Basis::kCustom, "interrupt foreground-terminal",
     "A command that calls setpgid(0, 0) still has the terminal.",
     "timeout does that, and ^C must still end it.",
     "Make the command its group's leader, so that the call changes nothing.", JobMakesOwnGroup},
    {"wrapper-moves-terminal", Basis::kPosix, "terminal-returns foreground-terminal",
     "The shell gets the terminal back from a job that gave it to another group.",
     "Debuggers and sudo do that, and may end without undoing it.",
     "Call tcsetpgrp after every foreground job, whatever tcgetpgrp says.", JobPassesTerminalOn},
};

}  // namespace

const Area kWrappers{"wrappers", kWrappersChecks};

}  // namespace gno::compare::shell_check
