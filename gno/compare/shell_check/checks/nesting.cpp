// The shell as a job of itself.
#include "gno/compare/shell_check/trial.h"
#include "posix/process_list.h"

namespace gno::compare::shell_check {
namespace {

void BecomeShell(Trial& t, Probe& probe) {
  t.Printed();
  t.Tell(probe, Errand::kBecomeShell);
  if (t.going()) t.rig().AwaitStartUp();
}

// Behind a wrapper the inner shell has a group that the outer one does not know of.
struct Inner {
  Probe& probe;
  posix::Pgid group;
};

Inner StartInner(Trial& t) {
  Probe& probe = t.Run();
  BecomeShell(t, probe);
  t.Expect(t.Running(probe));
  return {probe, t.rig().TerminalsGroup()};
}

Probe& RunInInner(Trial& t, const Probe& inner) {
  Probe& job = t.Run();
  t.Verify(posix::IsDescendant(job.first.pid, inner.first.pid).value_or(false),
           "the inner shell ran it",
           "the outer shell ran " + job.name + ", which was typed for the inner one");
  return job;
}

void ExpectInnerInFront(Trial& t, const Inner& inner) {
  t.Expect({"the inner shell has the terminal",
            [&] { return t.rig().TerminalsGroup() == inner.group; }});
}

void InnerRunsJobs(Trial& t) {
  const Inner inner = StartInner(t);
  Probe& job = RunInInner(t, inner.probe);
  t.Expect(t.InFront(job));
  t.Press(kSuspend);
  t.Expect(t.Stopped(job));
  ExpectInnerInFront(t, inner);
  RunInInner(t, inner.probe);
}

void OuterGoesOnAfterExit(Trial& t) {
  const Inner inner = StartInner(t);
  t.End(RunInInner(t, inner.probe));
  t.Enter(t.Form("exit"));
  t.Expect(t.Ended(inner.probe));
  t.ExpectPrompt();
}

void OuterGoesOnAfterKill(Trial& t) {
  const Inner inner = StartInner(t);
  RunInInner(t, inner.probe);
  t.Signal(inner.probe, SIGKILL);
  t.Expect(t.Ended(inner.probe));
  t.ExpectPrompt();
}

void InnerWaitsInBackground(Trial& t) {
  Probe& inner = t.Run(" &");
  BecomeShell(t, inner);
  t.Expect(t.Stopped(inner));
  t.ExpectPrompt();
  t.Control("fg", inner);
  t.Expect(t.Running(inner));
  t.Printed();
  RunInInner(t, inner);
}

constexpr Check kNestingChecks[] = {
    {"nested-jobs", Basis::kPosix, "stop foreground-terminal foreground-wait",
     "Run inside itself, the shell has jobs of its own: ^Z stops one, and the inner prompt "
     "returns.",
     "su, ssh and an editor's shell all put one shell inside another.",
     "Take the terminal back for the shell's own group, and not for the session's or the parent's.",
     InnerRunsJobs},
    {"nested-exit", Basis::kPosix, "exit nested-jobs",
     "When the inner shell exits, the outer one goes on.",
     "The inner shell has moved the terminal about, and may leave it with any group.",
     "After every foreground job, take the terminal back without asking who has it.",
     OuterGoesOnAfterExit},
    {"nested-killed", Basis::kPosix, "nested-jobs",
     "When the inner shell is killed in the middle of a job, the outer one goes on.",
     "The terminal is then with a live group that the outer shell has never heard of.",
     "Take the terminal back whoever has it, with SIGTTOU ignored.", OuterGoesOnAfterKill},
    {"nested-background", Basis::kPosix, "fg nested-jobs startup-background background-read-fg",
     "An inner shell that is started with `&` stops, and works after `fg`.",
     "It is the test of both sides at once: the one must wait, and the other must let it.",
     "The outer shell gives it SIGTTIN at its default. The inner one sends itself that until it "
     "has the terminal.",
     InnerWaitsInBackground},
};

}  // namespace

const Area kNesting{"nesting", kNestingChecks};

}  // namespace gno::compare::shell_check
