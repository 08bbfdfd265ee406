// ^Z, fg and bg.
#include "gno/compare/shell_check/trial.h"

namespace gno::compare::shell_check {
namespace {

void StopsByKey(Trial& t) {
  const Probe& job = t.RunAndSuspend();
  t.ExpectPrompt();
  t.Expect(t.Stopped(job));
}

void StopsBySignal(Trial& t) {
  const Probe& job = t.Run();
  t.Signal(job, SIGSTOP);
  t.ExpectPrompt();
  t.Expect(t.Stopped(job));
}

Probe& SuspendAndResume(Trial& t, const char* builtin) {
  Probe& job = t.RunAndSuspend();
  t.Control(builtin, job);
  t.Expect(t.Running(job));
  return job;
}

void FgContinues(Trial& t) { SuspendAndResume(t, "fg"); }

void FgGivesTerminal(Trial& t) {
  Probe& job = SuspendAndResume(t, "fg");
  t.Expect(t.InFront(job));
  t.Tell(job, Errand::kReadInput);
  t.ExpectLineReaches(job);
}

void FgWaits(Trial& t) { t.ExpectWaitingFor(SuspendAndResume(t, "fg")); }

void FgTakesTerminalBack(Trial& t) {
  t.End(SuspendAndResume(t, "fg"));
  t.ExpectPrompt();
}

void StopsAgain(Trial& t) {
  Probe& job = SuspendAndResume(t, "fg");
  t.Press(kSuspend);
  t.Expect(t.Stopped(job));
  t.Expect(t.ShellInFront());
  // Some shells give it a new number, as POSIX lets them.
  t.ExpectPrompt();
}

void FgTakesRunningJob(Trial& t) {
  const Probe& job = t.Run(" &");
  t.Control("fg", job);
  t.Expect(t.InFront(job));
  t.Press(kInterrupt);
  t.Expect(t.Ended(job));
  t.ExpectPrompt();
}

void FgTakesNamedJob(Trial& t) {
  const Probe& older = t.RunAndSuspend();
  const Probe& newer = t.RunAndSuspend();
  t.Control("fg", older);
  t.Expect(t.Running(older));
  t.Expect(t.Stopped(newer));
}

void BgContinues(Trial& t) { SuspendAndResume(t, "bg"); }

void BgKeepsTerminal(Trial& t) {
  const Probe& job = SuspendAndResume(t, "bg");
  t.ExpectPrompt();
  t.Expect(t.Running(job));
}

constexpr Check kStopAndResumeChecks[] = {
    {"stop", Basis::kPosix, "terminal-returns",
     "^Z stops the foreground job, and the prompt returns.",
     "A shell that waits only for an exit leaves the terminal with a stopped job, and seems to "
     "hang.",
     "Give the job SIGTSTP at its default, pass WUNTRACED to waitpid, and take the terminal back "
     "on WIFSTOPPED.",
     StopsByKey},
    {"stop-signal", Basis::kPosix, "stop", "The prompt also returns when SIGSTOP stops the job.",
     "Editors and nested shells stop themselves, with no ^Z that the shell could see.",
     "Learn of stops from waitpid, whatever WSTOPSIG is, and not from a SIGTSTP handler.",
     StopsBySignal},
    {"fg-continues", Basis::kPosix, "fg", "`fg` continues a stopped job.",
     "Having the terminal does not wake a stopped process.", "Call kill(-pgid, SIGCONT).",
     FgContinues},
    {"fg-terminal", Basis::kPosix, "fg fg-continues foreground-terminal",
     "`fg` gives the job the terminal.",
     "Otherwise the job's next read stops it again, and keys go to the shell.",
     "Call tcsetpgrp(tty, pgid) before sending SIGCONT.", FgGivesTerminal},
    {"fg-wait", Basis::kPosix, "fg fg-continues foreground-wait",
     "After `fg` the shell waits for the job.",
     "Otherwise the shell and the job both want what is typed.",
     "Mark the job's processes as running before the wait, and do not take WIFCONTINUED for an "
     "end.",
     FgWaits},
    {"fg-returns", Basis::kPosix, "fg fg-continues", "When a resumed job ends, the prompt returns.",
     "`fg` lends the terminal just as a launch does.",
     "Have one function that gives the terminal, waits and takes it back, and use it for both.",
     FgTakesTerminalBack},
    {"stop-again", Basis::kPosix, "fg fg-continues", "A resumed job can be stopped again.",
     "A user goes in and out of an editor many times.", "The wait in `fg` needs WUNTRACED too.",
     StopsAgain},
    {"fg-running", Basis::kPosix, "& fg fg-terminal fg-returns interrupt background-prompt",
     "`fg` brings a running background job to the foreground, where ^C ends it.",
     "It is the usual way to be rid of a job that was started with `&`.",
     "Hand over the terminal whether or not the job is stopped. With job control, do not have "
     "background jobs ignore SIGINT.",
     FgTakesRunningJob},
    {"fg-named", Basis::kPosix, "fg %", "`fg` resumes the job that is named, and no other.",
     "With two stopped editors, the user must get the one that was asked for.",
     "Keep a table of jobs, each with its own number and group.", FgTakesNamedJob},
    {"bg-continues", Basis::kPosix, "bg", "`bg` continues a stopped job.",
     "It is how a slow command that was started without `&` is moved out of the way.",
     "Call kill(-pgid, SIGCONT).", BgContinues},
    {"bg-prompt", Basis::kPosix, "bg bg-continues",
     "After `bg` the shell keeps the terminal, and does not wait.", "Otherwise `bg` is only `fg`.",
     "Leave out both the tcsetpgrp and the wait.", BgKeepsTerminal},
};

}  // namespace

const Area kStopAndResume{"stop-and-resume", kStopAndResumeChecks};

}  // namespace gno::compare::shell_check
