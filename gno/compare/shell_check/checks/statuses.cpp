// What a key or a signal does to the rest of the shell's language.
#include "absl/strings/numbers.h"
#include "gno/compare/shell_check/trial.h"

namespace gno::compare::shell_check {
namespace {

void ExpectStatusOfSignal(Trial& t) {
  t.Expect(t.ShellInFront());
  const std::string status = t.Run(" " + t.Form("$?")).first.argument;
  int number = 0;
  t.Verify(absl::SimpleAtoi(status, &number) && number > 128, "the status is " + status,
           "the status is '" + status + "', not a number above 128");
}

void StatusTellsOfKill(Trial& t) {
  const Probe& job = t.Run();
  t.Signal(job, SIGTERM);
  t.Expect(t.Ended(job));
  ExpectStatusOfSignal(t);
}

void StatusTellsOfStop(Trial& t) {
  t.RunAndSuspend();
  ExpectStatusOfSignal(t);
}

void InterruptEndsLine(Trial& t) {
  const Probe& first = t.NewProbe();
  const Probe& second = t.NewProbe();
  t.Enter(first.path + " ; " + second.path);
  t.Expect(t.Started(first));
  t.Press(kInterrupt);
  t.Expect(t.Ended(first));
  t.Expect(t.NotStarted(second));
  t.ExpectPrompt();
}

void InterruptEndsWait(Trial& t) {
  const Probe& job = t.Run(" &");
  t.Enter("wait");
  t.Press(kInterrupt);
  t.ExpectPrompt();
  t.Expect(t.Running(job));
}

constexpr Check kStatusesChecks[] = {
    {"status-killed", Basis::kPosix, "$?", "`$?` is above 128 after a job is killed by a signal.",
     "WEXITSTATUS of such a job is 0, so a crash would pass for success.",
     "On WIFSIGNALED, use 128 + WTERMSIG.", StatusTellsOfKill},
    {"status-stopped", Basis::kCustom, "$? stop", "`$?` is above 128 after a job is stopped.",
     "`build && install` must not go on to install because the build was stopped.",
     "On WIFSTOPPED, use 128 + WSTOPSIG.", StatusTellsOfStop},
    {"interrupt-line", Basis::kCustom, "; interrupt", "^C abandons the rest of the line.",
     "The user means to stop all that was typed, and a loop could otherwise never be left.",
     "Only the job gets the signal. Where it dies of SIGINT, act as if the shell had got it too.",
     InterruptEndsLine},
    {"interrupt-wait", Basis::kCustom, "wait background-keys",
     "^C ends `wait`, and leaves the job alone.",
     "Otherwise `wait` for a job that never ends costs the user the shell.",
     "Catch SIGINT without SA_RESTART while the builtin waits.", InterruptEndsWait},
};

}  // namespace

const Area kStatuses{"statuses", kStatusesChecks};

}  // namespace gno::compare::shell_check
