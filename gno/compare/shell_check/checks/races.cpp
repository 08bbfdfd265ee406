// The launch in the orders that a busy machine picks once in a thousand times.
#include "gno/compare/shell_check/forcing.h"
#include "gno/compare/shell_check/screen.h"
#include "posix/activity.h"
#include "posix/process.h"

namespace gno::compare::shell_check {
namespace {

using posix::Pgid;
using posix::TraceEvent;

Probe& Launch(Trial& t, Order order, const std::string& ending = "",
              const std::function<void(const TraceEvent&)>& on_turn = nullptr) {
  Probe& job = t.NewProbe();
  Force(
      t, order, [&] { t.Enter(job.path + ending); }, t.Started(job), on_turn);
  return job;
}

void ExpectBornInOwnGroup(Trial& t, const Probe& job) {
  t.Verify(job.first.group != t.rig().ShellsGroup(), "it was not in the shell's group",
           job.name + " began to run in the shell's group");
}

void ExpectBornInFront(Trial& t, const Probe& job) {
  t.Verify(job.first.group == job.first.terminals_group, "it had the terminal from the first",
           job.name + " began to run without the terminal, so that a read would have stopped it");
}

void ChildJoins(Trial& t) { ExpectBornInOwnGroup(t, Launch(t, Order::kChildrenFirst)); }
void ChildTakesTerminal(Trial& t) { ExpectBornInFront(t, Launch(t, Order::kChildrenFirst)); }

void BackgroundChildJoins(Trial& t) {
  const Probe& job = Launch(t, Order::kChildrenFirst, " &");
  ExpectBornInOwnGroup(t, job);
  t.Verify(job.first.group != job.first.terminals_group, "it did not have the terminal",
           job.name + " began to run with the terminal, and could have read the next command");
  t.ExpectPrompt();
}

// How things stood once the shell had done all that it could, with its child yet to take a step.
struct HeadStart {
  posix::Pid child;
  Pgid childs_group;
  Pgid terminals_group;
  std::vector<posix::Activity> shell;
  // The shell was waiting for the child to get ready, so it had not gone on without it.
  bool shell_had_more_to_do = false;
};

std::vector<posix::Activity> ActivityOfShell(const Rig& rig) {
  std::vector<posix::Activity> activities;
  for (const posix::Pid process : rig.residents()) activities.push_back(posix::ActivityOf(process));
  return activities;
}

bool WasWoken(const posix::Activity& before, const posix::Activity& after) {
  using State = posix::Activity::State;
  // One that spins can be caught at a stop for the tracer, where it is blocked in no call.
  if (before.state == State::kAsleep) return before.blocked_in != 0 && before != after;
  // One that polls runs anyway, and has to have moved on to another kind of wait.
  return before.state == State::kDozing && after.state != State::kBusy &&
         before.blocked_in != after.blocked_in;
}

HeadStart GiveShellHeadStart(Trial& t, const std::string& ending) {
  Rig& rig = t.rig();
  std::map<posix::Pid, HeadStart> births;
  const Probe& job = Launch(t, Order::kShellFirst, ending, [&](const TraceEvent& next) {
    if (next.kind == TraceEvent::Kind::kBorn) {
      births[next.process] = {next.process, posix::Getpgid(next.process).value_or({}),
                              rig.TerminalsGroup(), ActivityOfShell(rig)};
    } else if (rig.residents().contains(next.process)) {
      for (auto& birth : births) birth.second.shell_had_more_to_do = true;
    }
  });
  const auto birth = births.find(job.first.pid);
  if (birth == births.end()) {
    t.Skip("the command's process was not forked for it, or its calls cannot be read");
    return {};
  }
  HeadStart& start = birth->second;
  const std::vector<posix::Activity> now = ActivityOfShell(rig);
  for (size_t index = 0; index < now.size(); ++index) {
    start.shell_had_more_to_do |= WasWoken(start.shell[index], now[index]);
  }
  return start;
}

void VerifyUnlessShellWaited(Trial& t, const HeadStart& start, bool fact, const std::string& if_so,
                             const std::string& if_not) {
  t.Verify(fact || start.shell_had_more_to_do,
           fact ? if_so : "the shell waited for its child to get ready", if_not);
}

void ShellMovesChild(Trial& t) {
  const HeadStart start = GiveShellHeadStart(t, "");
  const Pgid shells = t.rig().ShellsGroup();
  // tcnewpgrp makes the group ahead of its members.
  const bool is_made_ahead =
      start.terminals_group != shells && start.terminals_group != GroupLedBy(start.child);
  VerifyUnlessShellWaited(
      t, start, start.childs_group != shells || is_made_ahead,
      "its group was there before it took a step",
      "the shell had finished the launch, and probe-a's group did not exist yet");
}

void ShellHandsOverTerminal(Trial& t) {
  const HeadStart start = GiveShellHeadStart(t, "");
  VerifyUnlessShellWaited(t, start, start.terminals_group != t.rig().ShellsGroup(),
                          "the shell gave up the terminal before it took a step",
                          "the shell had finished the launch, and still had the terminal");
}

void ShellMovesBackgroundChild(Trial& t) {
  const HeadStart start = GiveShellHeadStart(t, " &");
  VerifyUnlessShellWaited(
      t, start, start.childs_group != t.rig().ShellsGroup(),
      "it was in a group of its own before it took a step",
      "the shell was back at its prompt, and probe-a was still in the shell's group");
  t.ExpectPrompt();
}

void LateCallIsHarmless(Trial& t) {
  t.Printed();
  Probe& job = Launch(t, Order::kChildrenFirst);
  const Words printed = WordsOf(t.Printed());
  t.Verify(!printed.contains("denied") && !printed.contains("setpgid"),
           "the shell printed no error", "the shell complained of its own setpgid");
  t.Expect(t.Running(job));
  t.End(job);
  t.ExpectPrompt();
}

template <Errand kErrand>
void JobIsQuicker(Trial& t) {
  Probe& job = t.NewProbe();
  t.Tell(job, kErrand);
  Force(
      t, Order::kChildrenFirst, [&] { t.Enter(job.path); }, t.Started(job));
  t.ExpectPrompt();
}

void LaunchPipeline(Trial& t, Order order, Probe& first) {
  const Probe& last = t.NewProbe();
  Force(t, order, [&] { t.Enter(first.path + " | " + last.path); },
        {"both stages have started", [&] { return first.started() && last.started(); }});
  ExpectBornInOwnGroup(t, first);
  ExpectBornInOwnGroup(t, last);
  t.Verify(first.first.group == last.first.group, "both began in one group",
           "the stages began in different groups");
  t.Expect(t.InFront(last));
}

template <Order kOrder>
void StagesMeet(Trial& t) {
  LaunchPipeline(t, kOrder, t.NewProbe());
}

void LeaderExitsEarly(Trial& t) {
  Probe& first = t.NewProbe();
  t.Tell(first, Errand::kExit);
  LaunchPipeline(t, Order::kChildrenFirst, first);
}

void FgGoesInOrder(Trial& t) {
  Probe& job = t.RunAndSuspend();
  t.Tell(job, Errand::kReadInput);
  Force(
      t, Order::kChildrenFirst, [&] { t.Control("fg", job); }, t.Running(job));
  t.ExpectLineReaches(job);
}

constexpr Check kRacesChecks[] = {
    {"race-child-setpgid", Basis::kPosix, "tracing own-group",
     "A child that runs before the shell does is in its own group by its exec.",
     "After the exec the shell's setpgid fails with EACCES, and the job stays in the shell's "
     "group.",
     "Call setpgid in the child as well as in the shell, or have the child wait for the shell. A "
     "child that is stopped here has reset SIGTTOU before its tcsetpgrp.",
     ChildJoins},
    {"race-child-tcsetpgrp", Basis::kPosix, "tracing race-child-setpgid foreground-terminal",
     "A child that runs before the shell does has the terminal by its exec.",
     "A program that reads or sets modes at once is otherwise stopped, now and then, for no reason "
     "that the user can see.",
     "Call tcsetpgrp in the child as well, while it still ignores SIGTTOU.", ChildTakesTerminal},
    {"race-child-background", Basis::kPosix, "tracing own-group background-prompt",
     "A background child that runs first is in its own group, and without the terminal.",
     "In the shell's group it gets the next ^C, and can read the next command.",
     "Call setpgid in the child for background jobs too, and tcsetpgrp only for foreground ones.",
     BackgroundChildJoins},
    {"race-parent-setpgid", Basis::kCustom, "tracing own-group",
     "A shell that runs before its child does makes the job's group itself.",
     "Until the child runs, tcsetpgrp, kill and waitpid would name a group that does not exist.",
     "Call setpgid(pid, pgid) in the shell as well as in the child, or wait until the child has.",
     ShellMovesChild},
    {"race-parent-tcsetpgrp", Basis::kCustom, "tracing own-group foreground-terminal",
     "A shell that runs before its child does gives up the terminal itself.",
     "Until the child runs, ^C and ^Z go to the shell, which is only waiting, and are lost.",
     "Call tcsetpgrp in the shell as well as in the child, or wait until the child has. For such a "
     "key to act, also keep its signal blocked from before the fork until the child has reset it.",
     ShellHandsOverTerminal},
    {"race-parent-background", Basis::kCustom, "tracing own-group background-prompt",
     "A background job has its group before the next prompt.",
     "Otherwise `fg` or `kill %1` on the next line finds no such group, and ^C at the prompt hits "
     "the job.",
     "Call setpgid(pid, pgid) in the shell for background jobs too.", ShellMovesBackgroundChild},
    {"race-late-setpgid", Basis::kCustom, "tracing terminal-returns",
     "The shell takes no notice when its own setpgid comes too late.",
     "Once the child has run exec, the call fails with EACCES, and nothing is wrong.",
     "Ignore EACCES and ESRCH from the shell's setpgid.", LateCallIsHarmless},
    {"race-quick-exit", Basis::kPosix, "tracing terminal-returns",
     "A job may exit before fork has returned in the shell.",
     "A SIGCHLD handler then reaps a child that is not in the table yet, and the shell waits for "
     "ever.",
     "Block SIGCHLD from before the fork until the job is in the table.",
     JobIsQuicker<Errand::kExit>},
    {"race-quick-stop", Basis::kPosix, "tracing stop-signal",
     "A job may stop before fork has returned in the shell.",
     "If the news is dropped, the shell waits for a job that will never move.",
     "Block SIGCHLD until the job is in the table, and do not mark it as running after that.",
     JobIsQuicker<Errand::kStop>},
    {"race-pipeline-forward", Basis::kPosix, "tracing pipeline-group pipeline-terminal",
     "Stages that each run before the shell does end up in one group.",
     "Each has run exec before the shell can move it.",
     "Have each stage call setpgid(0, pgid) with the first stage's pid.",
     StagesMeet<Order::kChildrenFirst>},
    {"race-pipeline-backward", Basis::kPosix, "tracing pipeline-group pipeline-terminal",
     "Stages of which the last runs first end up in one group.",
     "It cannot join a group that the first stage has yet to make: setpgid gives EPERM.",
     "Have the shell call setpgid for each stage before it forks the next.",
     StagesMeet<Order::kShellFirst>},
    {"race-leader-exits", Basis::kPosix, "tracing race-pipeline-forward pipeline-wait",
     "The first stage may exit before the second is forked.",
     "Once it is reaped its group is gone, and the second stage has nothing to join.",
     "Reap nothing until the whole job is launched: a zombie keeps its group. Or hold the first "
     "stage at a pipe until then.",
     LeaderExitsEarly},
    {"race-fg", Basis::kPosix, "tracing fg fg-terminal",
     "`fg` gives the terminal before it continues the job.",
     "The other way round, a job that was reading is stopped again at once.",
     "First tcsetpgrp, and then SIGCONT.", FgGoesInOrder},
};

}  // namespace

const Area kRaces{"races", kRacesChecks};

}  // namespace gno::compare::shell_check
