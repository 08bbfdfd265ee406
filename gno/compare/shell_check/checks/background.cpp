// Jobs that are started with &, and their use of the terminal.
#include "gno/compare/shell_check/trial.h"

namespace gno::compare::shell_check {
namespace {

void PromptReturns(Trial& t) {
  const Probe& job = t.Run(" &");
  t.ExpectPrompt();
  t.Expect(t.Running(job));
}

void IsDeafToKeys(Trial& t) {
  const Probe& job = t.Run(" &");
  t.Press(kInterrupt);
  t.Expect(t.Running(job));
  t.Nudge();
  const Probe& front = t.Run();
  t.Press(kInterrupt);
  t.Expect(t.Ended(front));
  t.Expect(t.Running(job));
}

Probe& ExpectStoppedBy(Trial& t, Errand errand) {
  Probe& job = t.Run(" &");
  t.Tell(job, errand);
  t.Expect(t.Stopped(job));
  return job;
}

void ReadStops(Trial& t) {
  ExpectStoppedBy(t, Errand::kReadTerminal);
  t.ExpectPrompt();
}

void ReadGoesOnAfterFg(Trial& t) {
  const Probe& job = ExpectStoppedBy(t, Errand::kReadInput);
  t.Nudge();  // Some shells look at their jobs only before a prompt.
  t.Control("fg", job);
  t.ExpectLineReaches(job);
}

void WriteGoesThrough(Trial& t) { t.Perform(t.Run(" &"), Errand::kWriteTerminal); }

void WriteStopsUnderTostop(Trial& t) {
  Probe& job = t.Run(" &");
  t.Do("set TOSTOP", [&t] { t.rig().SetLocalModes(t.rig().LocalModes() | TOSTOP); });
  t.Tell(job, Errand::kWriteTerminal);
  t.Expect(t.Stopped(job));
}

void ChangeOfModesStops(Trial& t) { ExpectStoppedBy(t, Errand::kSetRawModes); }

void EndLeavesForegroundAlone(Trial& t) {
  Probe& job = t.Run(" &");
  const Probe& front = t.Run();
  t.End(job);
  t.ExpectWaitingFor(front);
}

void StopLeavesForegroundAlone(Trial& t) {
  const Probe& job = t.Run(" &");
  const Probe& front = t.Run();
  t.Signal(job, SIGSTOP);
  t.Expect(t.Stopped(job));
  t.ExpectWaitingFor(front);
}

void EndLeavesPromptAlone(Trial& t) {
  t.End(t.Run(" &"));
  t.ExpectPrompt();
}

constexpr Check kBackgroundChecks[] = {
    {"background-prompt", Basis::kPosix, "& terminal-returns",
     "After `&` the shell keeps the terminal, and reads the next command.",
     "That is all that `&` is for.", "For such a job, leave out the tcsetpgrp and the wait.",
     PromptReturns},
    {"background-keys", Basis::kPosix, "background-prompt interrupt prompt-interrupt",
     "^C does not reach a background job.", "One ^C would end every job that the user has.",
     "Give each job a group of its own, and pass no key on from the shell.", IsDeafToKeys},
    {"background-read", Basis::kPosix, "background-prompt",
     "A background job that reads the terminal is stopped.",
     "Otherwise it takes lines that were meant for the shell, or fails with EIO.",
     "Keep it out of the terminal's group, with SIGTTIN at its default.", ReadStops},
    {"background-read-fg", Basis::kPosix, "fg background-read fg-terminal",
     "After `fg`, a job that was stopped for reading gets what is typed.",
     "That is how the user answers a background job's question.",
     "Leave its input on the terminal. Collect stops of background jobs with WUNTRACED, or have "
     "`fg` always send SIGCONT.",
     ReadGoesOnAfterFg},
    {"background-write", Basis::kCustom, "background-prompt",
     "A background job can write to the terminal.",
     "`make &` is expected to run to its end, however it clutters the screen.",
     "Leave TOSTOP as the user has it.", WriteGoesThrough},
    {"background-tostop", Basis::kPosix, "background-prompt",
     "With TOSTOP set, a background job that writes is stopped.",
     "`stty tostop` is how a user keeps the screen clean.",
     "The shell ignores SIGTTOU, so the child must set it back to SIG_DFL.", WriteStopsUnderTostop},
    {"background-modes", Basis::kPosix, "background-prompt",
     "A background job that changes the terminal's modes is stopped.",
     "Otherwise `vi &` turns off echo under the shell's prompt.",
     "Keep it out of the terminal's group, with SIGTTOU at its default.", ChangeOfModesStops},
    {"background-end", Basis::kPosix, "background-prompt foreground-wait",
     "The end of a background job does not end the wait for the foreground one.",
     "The prompt would come back in the middle of an editor.",
     "Look at which pid waitpid returned, and wait again after EINTR.", EndLeavesForegroundAlone},
    {"background-stop", Basis::kPosix, "background-prompt foreground-wait",
     "The stop of a background job does not end the wait for the foreground one.",
     "The shell would take the terminal from a job that is using it.",
     "Record each status in the job that it belongs to, and wait until this job's are all in.",
     StopLeavesForegroundAlone},
    {"background-end-at-prompt", Basis::kPosix, "background-prompt",
     "The shell survives the end of a background job at the prompt.",
     "SIGCHLD can cut the shell's read short at any time.",
     "Use SA_RESTART, or read again after EINTR.", EndLeavesPromptAlone},
};

}  // namespace

const Area kBackground{"background", kBackgroundChecks};

}  // namespace gno::compare::shell_check
