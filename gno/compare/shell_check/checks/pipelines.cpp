// Jobs of more than one process.
#include "gno/compare/shell_check/trial.h"
#include "posix/process.h"

namespace gno::compare::shell_check {
namespace {

void SharesGroup(Trial& t) {
  const auto [first, last] = t.RunPipeline();
  const posix::Pid one = first.first.pid;
  const posix::Pid other = last.first.pid;
  t.Expect({"both are in one group, which is not the shell's", [&] {
              const posix::Pgid group = posix::Getpgid(one).value_or({});
              return group == posix::Getpgid(other).value_or({}) && group != t.rig().ShellsGroup();
            }});
}

void LastStageReadsTerminal(Trial& t) {
  Probe& last = t.RunPipeline().second;
  t.Tell(last, Errand::kReadTerminal);
  t.ExpectLineReaches(last);
}

void WaitsForLastStage(Trial& t) {
  const auto [first, last] = t.RunPipeline();
  t.End(first);
  t.ExpectWaitingFor(last);
}

void PipeCloses(Trial& t) {
  const auto [first, last] = t.RunPipeline();
  t.End(first);
  t.Perform(last, Errand::kReadInput);
  t.End(last);
  t.ExpectPrompt();
}

void InterruptEndsAll(Trial& t) {
  const auto [first, last] = t.RunPipeline();
  t.Press(kInterrupt);
  t.Expect(t.Ended(first));
  t.Expect(t.Ended(last));
  t.ExpectPrompt();
}

std::pair<Probe&, Probe&> SuspendPipeline(Trial& t) {
  const auto stages = t.RunPipeline();
  t.Press(kSuspend);
  t.Expect(t.Stopped(stages.first));
  t.Expect(t.Stopped(stages.second));
  t.Expect(t.ShellInFront());
  return stages;
}

void StopsAsOne(Trial& t) {
  SuspendPipeline(t);
  t.ExpectPrompt();
}

void ResumesAsOne(Trial& t) {
  const auto [first, last] = SuspendPipeline(t);
  t.Control("fg", first);
  t.Expect(t.Running(first));
  t.Expect(t.Running(last));
  t.ExpectWaitingFor(last);
}

void ResumesWithoutLeader(Trial& t) {
  const auto [first, last] = t.RunPipeline();
  t.End(first);
  t.Press(kSuspend);
  t.Expect(t.Stopped(last));
  t.Expect(t.ShellInFront());
  // The pid that such a shell wants may be either stage's.
  if (t.Form("fg").ends_with("{pid}")) t.Skip("the shell names a job by a pid");
  t.Control("fg", first);
  t.Expect(t.Running(last));
  t.Expect(t.InFront(last));
}

void KillEndsAll(Trial& t) {
  const auto [first, last] = t.RunPipeline(" &");
  t.Control("kill", first);
  t.Expect(t.Ended(first));
  t.Expect(t.Ended(last));
}

constexpr Check kPipelinesChecks[] = {
    {"pipeline-group", Basis::kPosix, "| own-group",
     "The stages of a pipeline run at once, in one group.",
     "Only one group can have the terminal, so keys would reach only part of the job.",
     "Start every stage before waiting for any, and call setpgid(pid, first_pid) for each.",
     SharesGroup},
    {"pipeline-terminal", Basis::kPosix, "| foreground-terminal",
     "The last stage of a pipeline can read the terminal.",
     "That is how a pager gets its keys in `make | less`.",
     "Put every stage in the group that is given the terminal.", LastStageReadsTerminal},
    {"pipeline-wait", Basis::kPosix, "| foreground-wait",
     "The shell goes on waiting after the first stage has exited.",
     "In `ls | less` the first stage is gone at once, and the pager still needs the terminal.",
     "Keep a state for each process. The job is over when all of them are.", WaitsForLastStage},
    {"pipeline-closes", Basis::kPosix, "| terminal-returns",
     "When a stage exits, the next one comes to the end of its input.",
     "Otherwise `ls | wc` never ends, and the job keeps the terminal.",
     "Close each end of a pipe in the shell, and in every stage that does not use it.", PipeCloses},
    {"pipeline-interrupt", Basis::kPosix, "| interrupt", "^C ends every stage.",
     "A stage that is missed runs on unseen, or keeps the shell waiting.",
     "With one group in the foreground, the terminal does this itself.", InterruptEndsAll},
    {"pipeline-stop", Basis::kPosix, "| stop", "^Z stops every stage, and the prompt returns.",
     "Half a job that runs on keeps the shell waiting, or writes over the prompt.",
     "Wait with WUNTRACED until each process has stopped or ended.", StopsAsOne},
    {"pipeline-resume", Basis::kPosix, "| fg pipeline-stop fg-wait",
     "`fg` continues every stage, and waits for them.",
     "A stage that stays stopped soon blocks the others on its pipe.",
     "Send SIGCONT to the group, with kill(-pgid, SIGCONT), and mark every process as running.",
     ResumesAsOne},
    {"pipeline-leader-gone", Basis::kPosix, "| fg pipeline-wait pipeline-resume fg-terminal",
     "A job can be stopped and resumed after its first process has gone.",
     "That is the state of `ls | less` whenever the user presses ^Z.",
     "Keep the group's id in the job. The group outlives its leader, but getpgid(leader) fails.",
     ResumesWithoutLeader},
    {"pipeline-kill", Basis::kPosix, "| & kill", "`kill %1` signals every stage.",
     "A job id names the whole job.", "Send the signal to the group: kill(-pgid, signal).",
     KillEndsAll},
};

}  // namespace

const Area kPipelines{"pipelines", kPipelinesChecks};

}  // namespace gno::compare::shell_check
