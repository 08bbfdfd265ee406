// The launch protocols, each written from its source.
#include "gno/compare/races/launch.h"

namespace gno::compare {
namespace {

constexpr posix::SignalSet kKeySignals = {SIGINT, SIGQUIT, SIGTSTP};
constexpr posix::SignalSet kJobSignals = {SIGINT, SIGQUIT, SIGTSTP, SIGTTIN, SIGTTOU};
constexpr ProcessId kFirstStage = Stage(0);

// Appends to one process's program.
class Writer {
 public:
  Writer(Launch& launch, ProcessId self) : program_(launch.programs[self]), self_(self) {}

  Writer& Do(Action action, ProcessId target = kLogin) {
    return Add({.action = action, .target = target});
  }
  Writer& Do(Action action, posix::SignalSet signals) {
    return Add({.action = action, .signals = signals});
  }
  Writer& Setpgid(ProcessId target) {
    return Add({.action = Action::kSetpgid, .target = target, .leader = kFirstStage});
  }
  Writer& Tcsetpgrp(ProcessId leader) {
    return Add({.action = Action::kTcsetpgrp, .leader = leader});
  }
  Writer& SignalStagesIf(Condition condition, int signal, const Launch& launch) {
    for (const ProcessId id : launch.stage_ids()) {
      Add({.action = Action::kKill, .target = id, .signal = signal});
      program_.instructions.back().condition = condition;
    }
    return *this;
  }
  // Holds back the next instruction.
  Writer& After(Await await) {
    await_ = await;
    return *this;
  }
  Writer& Ready() {
    program_.ready_at = program_.instructions.size();
    return *this;
  }
  // Any stage may read the terminal, as a pager does.
  void RunCommand() {
    Do(Action::kExec).Do(Action::kRead).After(Await::kNoStageStopped).Do(Action::kExit);
  }

 private:
  Writer& Add(Step step) {
    step.actor = self_;
    program_.instructions.push_back({step, std::exchange(await_, Await::kNothing)});
    return *this;
  }

  Program& program_;
  ProcessId self_;
  Await await_ = Await::kNothing;
};

// A handler that returns is as good as ignoring the signal.
Writer StartShell(Launch& launch, posix::SignalSet survives) {
  launch.start_up.push_back({.action = Action::kIgnore, .actor = kShell, .signals = survives});
  return {launch, kShell};
}

bool InForeground(const Launch& launch) { return launch.job == Job::kForeground; }

// The examples in GNO's jobcontrol(2). The page has no background job; here the shell takes the
// terminal back after the last fork. It says nothing of signals, so they are as in glibc's shell.
void GnoManual(Launch& launch) {
  Writer shell = StartShell(launch, kJobSignals);
  shell.Do(Action::kTcnewpgrp);
  for (const ProcessId id : launch.stage_ids()) {
    shell.Do(Action::kFork, id);
    Writer(launch, id).Do(Action::kSettpgrp).Do(Action::kDefault, kJobSignals).RunCommand();
  }
  if (InForeground(launch)) shell.After(Await::kNoStageRunning);
  shell.Do(Action::kTctpgrp, kShell);
}

// GNO's own shell (bin/gsh/invoke.asm and jobs.asm). A lock keeps each fork until the stage before
// is set up, and a semaphore keeps the first stage until the last is. The job ends with its last.
void GnoGsh(Launch& launch) {
  constexpr posix::SignalSet kCaught = {SIGINT, SIGTSTP, SIGTTIN};
  Writer shell = StartShell(launch, kCaught);
  for (const ProcessId id : launch.stage_ids()) {
    shell.After(Await::kStagesReady).Do(Action::kFork, id);
    Writer stage(launch, id);
    if (id == kFirstStage) stage.Do(Action::kTcnewpgrp);
    stage.Do(Action::kSettpgrp);
    if (!InForeground(launch)) stage.Do(Action::kTctpgrp, kShell);
    stage.Ready();
    if (id == kFirstStage) stage.After(Await::kLastStageReady);
    stage.Do(Action::kDefault, kCaught).RunCommand();
  }
  if (InForeground(launch)) shell.After(Await::kLastStageNotRunning).Do(Action::kTctpgrp, kShell);
}

// gno/shell/jobs/launch.cpp. The shell launches with signals blocked, so stages are born that way.
Writer StartGnosh(Launch& launch) {
  Writer shell = StartShell(launch, kJobSignals);
  shell.Do(Action::kBlock, kJobSignals);
  return shell;
}

// The shell passes on the keys that came to it, and arrives at the gate. Should a stage be lost,
// the gate stays shut and the shell kills the others.
Writer& SuperviseForegroundJob(const Launch& launch, Writer& shell) {
  shell.SignalStagesIf(Condition::kSignalPending, SIGINT, launch);
  shell.SignalStagesIf(Condition::kSignalPending, SIGTSTP, launch).Ready();
  shell.After(Await::kStagesReadyOrLost).SignalStagesIf(Condition::kStageLost, SIGKILL, launch);
  return shell.After(Await::kNoStageRunning);
}

// gno/shell/jobs/stage.cpp. A key that reached only some stages is passed on to all of them in the
// foreground, and is dropped in the background. Background stages then meet a second time. That
// only rules orders out, so it is not modelled.
void PassGate(const Launch& launch, Writer& stage) {
  stage.Ready().After(InForeground(launch) ? Await::kEveryoneReady : Await::kShellReady);
  stage.Do(InForeground(launch) ? Action::kForward : Action::kDiscard, kKeySignals);
  stage.Do(Action::kDefault, kJobSignals).Do(Action::kUnblock, kJobSignals).RunCommand();
}

// gno/shell/jobs/bernstein_model.cpp.
void GnoshBernstein(Launch& launch) {
  Writer shell = StartGnosh(launch);
  shell.Do(Action::kTcnewpgrp);
  for (const ProcessId id : launch.stage_ids()) {
    shell.Do(Action::kFork, id);
    PassGate(launch, Writer(launch, id).Do(Action::kSettpgrp));
  }
  if (InForeground(launch)) {
    SuperviseForegroundJob(launch, shell).Do(Action::kTctpgrp, kShell);
  } else {
    shell.After(Await::kStagesReadyOrLost).SignalStagesIf(Condition::kStageLost, SIGKILL, launch);
    shell.Do(Action::kTctpgrp, kShell).Ready();
  }
}

// gno/shell/jobs/posix_model.cpp.
void GnoshPosix(Launch& launch) {
  Writer shell = StartGnosh(launch);
  for (const ProcessId id : launch.stage_ids()) {
    shell.Do(Action::kFork, id).Setpgid(id);
    Writer stage(launch, id);
    stage.Setpgid(id);
    if (InForeground(launch)) stage.Tcsetpgrp(kFirstStage);
    PassGate(launch, stage);
  }
  if (InForeground(launch)) {
    SuperviseForegroundJob(launch, shell.Tcsetpgrp(kFirstStage)).Tcsetpgrp(kShell);
  } else {
    shell.Ready();
  }
}

enum class Caller { kBoth, kChild, kParent };

// The GNU C Library manual's "Launching Jobs", and the two halves that it warns against.
template <Caller kCaller>
void Posix(Launch& launch) {
  Writer shell = StartShell(launch, kJobSignals);
  for (const ProcessId id : launch.stage_ids()) {
    shell.Do(Action::kFork, id);
    if (kCaller != Caller::kChild) shell.Setpgid(id);
    Writer stage(launch, id);
    if (kCaller != Caller::kParent) stage.Setpgid(id);
    if (kCaller != Caller::kParent && InForeground(launch)) stage.Tcsetpgrp(kFirstStage);
    stage.Do(Action::kDefault, kJobSignals).RunCommand();
  }
  if (!InForeground(launch)) return;
  if (kCaller != Caller::kChild) shell.Tcsetpgrp(kFirstStage);
  shell.After(Await::kNoStageRunning).Tcsetpgrp(kShell);
}

}  // namespace

std::string_view NameOf(Job job) { return job == Job::kForeground ? "foreground" : "background"; }

std::span<const Protocol> Protocols() {
  static constexpr Protocol kProtocols[] = {
      {"gno-manual", Rules::kManual, GnoManual},
      {"gno-gsh", Rules::kKernel, GnoGsh},
      {"gnosh", Rules::kKernel, GnoshBernstein},
      {"gnosh", Rules::kPosix, GnoshPosix},
      {"posix-glibc", Rules::kPosix, Posix<Caller::kBoth>},
      {"posix-child-only", Rules::kPosix, Posix<Caller::kChild>},
      {"posix-parent-only", Rules::kPosix, Posix<Caller::kParent>},
  };
  return kProtocols;
}

Launch PlanLaunch(const Protocol& protocol, Job job, size_t stages) {
  Launch launch{protocol.rules, job, stages};
  protocol.write(launch);
  return launch;
}

}  // namespace gno::compare
