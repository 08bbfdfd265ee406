#include "gno/compare/races/world.h"

namespace gno::compare {

World::World(const Launch& launch)
    : launch_(launch), kernel_(Kernel::Boot(launch.rules, launch.cast())) {
  for (const Step& step : launch.start_up) kernel_->Perform(step);
}

World::World(const World& other)
    : launch_(other.launch_),
      kernel_(other.kernel_->Clone()),
      progress_(other.progress_),
      key_pressed_(other.key_pressed_),
      exited_early_(other.exited_early_),
      stage_lost_(other.stage_lost_) {}

std::vector<Move> World::Moves() const {
  std::vector<Move> moves;
  for (const ProcessId id : launch_.cast().processes()) {
    if (CanGoOn(id)) moves.push_back({Move::Kind::kNextInstruction, id});
  }
  if (!key_pressed_) {
    moves.push_back({Move::Kind::kInterruptKey});
    moves.push_back({Move::Kind::kSuspendKey});
  }
  for (const ProcessId id : launch_.stage_ids()) {
    if (exited_early_ || kernel_->LifeOf(id) != Life::kRunning) continue;
    moves.push_back({Move::Kind::kEarlyExit, id});
  }
  return moves;
}

Step World::StepFor(Move move) const {
  if (move.kind == Move::Kind::kNextInstruction) {
    return launch_.programs[move.process].instructions[progress_[move.process]].step;
  }
  if (move.kind == Move::Kind::kEarlyExit) return {.action = Action::kExit, .actor = move.process};
  return {.action = Action::kKey,
          .signal = move.kind == Move::Kind::kInterruptKey ? SIGINT : SIGTSTP};
}

Outcome World::Make(Move move) {
  const Outcome outcome = kernel_->Perform(StepFor(move));
  if (move.kind == Move::Kind::kNextInstruction) {
    ++progress_[move.process];
  } else if (move.kind == Move::Kind::kEarlyExit) {
    exited_early_ = true;
  } else {
    key_pressed_ = true;
  }
  for (const ProcessId id : launch_.stage_ids()) {
    const bool too_soon = progress_[id] < launch_.programs[id].ready_at;
    stage_lost_ = stage_lost_ || (too_soon && HasEnded(kernel_->LifeOf(id)));
  }
  for (const ProcessId id : launch_.cast().processes()) SkipWhatDoesNotApply(id);
  return outcome;
}

void World::SkipWhatDoesNotApply(ProcessId id) {
  for (; CanGoOn(id); ++progress_[id]) {
    const Instruction& next = launch_.programs[id].instructions[progress_[id]];
    if (next.condition == Condition::kAlways) return;
    if (next.condition == Condition::kStageLost ? stage_lost_
                                                : kernel_->IsPending(id, next.step.signal))
      return;
  }
}

bool World::IsAtRest() const {
  return !CanGoOn(kShell) && EveryStage([this](ProcessId id) { return !CanGoOn(id); });
}

bool World::HasFinished(ProcessId id) const {
  return progress_[id] == launch_.programs[id].instructions.size();
}

bool World::RunsCommand(ProcessId id) const {
  if (!IsAlive(kernel_->LifeOf(id))) return false;
  for (const Instruction& done :
       std::span(launch_.programs[id].instructions).first(progress_[id])) {
    if (done.step.action == Action::kExec) return true;
  }
  return false;
}

bool World::CanGoOn(ProcessId id) const {
  if (kernel_->LifeOf(id) != Life::kRunning || HasFinished(id)) return false;
  return Holds(launch_.programs[id].instructions[progress_[id]].await);
}

template <typename Predicate>
bool World::EveryStage(Predicate predicate) const {
  for (const ProcessId id : launch_.stage_ids()) {
    if (!predicate(id)) return false;
  }
  return true;
}

bool World::Holds(Await await) const {
  const auto life = [this](ProcessId id) { return kernel_->LifeOf(id); };
  switch (await) {
    case Await::kNothing:
      return true;
    case Await::kStagesReady:
      return EveryStage([&](ProcessId id) { return life(id) == Life::kUnborn || IsReady(id); });
    case Await::kEveryoneReady:
      return !stage_lost_ && IsReady(kShell) && Holds(Await::kStagesReady);
    case Await::kStagesReadyOrLost:
      return stage_lost_ || Holds(Await::kStagesReady);
    case Await::kShellReady:
      return IsReady(kShell);
    case Await::kLastStageReady:
      return IsReady(launch_.last_stage());
    case Await::kNoStageRunning:
      return EveryStage([&](ProcessId id) { return life(id) != Life::kRunning; });
    case Await::kLastStageNotRunning:
      return life(launch_.last_stage()) != Life::kRunning;
    case Await::kNoStageStopped:
      return EveryStage([&](ProcessId id) { return life(id) != Life::kStopped; });
  }
  return false;
}

bool World::IsReady(ProcessId id) const {
  const Life life = kernel_->LifeOf(id);
  return HasEnded(life) || (IsAlive(life) && progress_[id] >= launch_.programs[id].ready_at);
}

Fingerprint World::fingerprint() const {
  Fingerprint fingerprint;
  kernel_->AddTo(fingerprint);
  fingerprint.Add(key_pressed_, exited_early_, stage_lost_);
  for (const ProcessId id : launch_.cast().processes()) {
    fingerprint.Add(IsAlive(kernel_->LifeOf(id)) ? progress_[id] : 0);
  }
  return fingerprint;
}

}  // namespace gno::compare
