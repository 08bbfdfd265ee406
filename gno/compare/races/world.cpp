#include "gno/compare/races/world.h"

#include <algorithm>

#include "gno/compare/scenario/source.h"

namespace gno::compare {

World::World(const Launch& launch)
    : launch_(launch), kernel_(Kernel::Boot(launch.rules_of_steps(), launch.cast())) {
  for (const Step& step : launch.start_up) kernel_->Perform(step);
}

World::World(const World& other)
    : launch_(other.launch_),
      kernel_(other.kernel_->Clone()),
      progress_(other.progress_),
      renaming_(other.renaming_),
      key_pressed_(other.key_pressed_),
      exited_early_(other.exited_early_) {}

std::vector<Move> World::Moves() const {
  std::vector<Move> moves;
  for (const ProcessId id : launch_.shell_and_stages()) {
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

std::optional<Step> World::StepFor(Move move) const {
  if (move.kind == Move::Kind::kEarlyExit) {
    return Step{.action = Action::kExit, .actor = move.process};
  }
  if (move.kind != Move::Kind::kNextInstruction) {
    return Step{.action = Action::kKey,
                .signal = move.kind == Move::Kind::kInterruptKey ? SIGINT : SIGTSTP};
  }
  const Step* const step = WrittenStep(move.process);
  if (step == nullptr) return std::nullopt;
  return IsTakenApart(*step) ? renaming_.NextStep(*step, launch_, *kernel_) : *step;
}

absl::Status World::CheckPossible(Move move) const {
  const Step* const step =
      move.kind == Move::Kind::kNextInstruction ? WrittenStep(move.process) : nullptr;
  if (step == nullptr) return {};
  const auto is_unborn = [this](ProcessId id) { return kernel_->LifeOf(id) == Life::kUnborn; };
  const char* objection = nullptr;
  if (step->action == Action::kFork) {
    if (!is_unborn(step->target)) objection = "this can fork a process that is already there";
  } else if (is_unborn(step->target) || is_unborn(step->leader)) {
    objection = "this can name a stage that is not forked yet";
  } else if (IsTakenApart(*step)) {
    objection = renaming_.Objection(*step, launch_, *kernel_);
  }
  if (objection == nullptr) return {};
  return ErrorAt(launch_.protocol, NextOf(move.process).line, objection);
}

Outcome World::Make(Move move) {
  const std::optional<Step> step = StepFor(move);
  if (move.kind == Move::Kind::kNextInstruction && Skips(move.process)) {
    progress_[move.process].done += static_cast<uint16_t>(NextOf(move.process).span);
    return Outcome::kOk;
  }
  const Outcome outcome = step ? kernel_->Perform(*step) : Outcome::kOk;
  if (move.kind == Move::Kind::kNextInstruction) {
    Advance(move.process, outcome);
  } else if (move.kind == Move::Kind::kEarlyExit) {
    exited_early_ = true;
  } else {
    key_pressed_ = true;
  }
  return outcome;
}

void World::Advance(ProcessId id, Outcome outcome) {
  const Instruction& instruction = NextOf(id);
  Progress& progress = progress_[id];
  if (instruction.step && IsTakenApart(*instruction.step) && !MissesItsStage(instruction)) {
    progress.within_call = !renaming_.Advance(*instruction.step, outcome, launch_, *kernel_);
    if (progress.within_call) return;
  }
  if (instruction.mark) progress.marks |= static_cast<uint8_t>(1U << *instruction.mark);
  ++progress.done;
}

bool World::IsAtRest() const {
  for (const ProcessId id : launch_.shell_and_stages()) {
    if (CanGoOn(id)) return false;
  }
  return true;
}

bool World::HasFinished(ProcessId id) const {
  return progress_[id].done == launch_.programs[id].instructions.size();
}

const Instruction& World::NextOf(ProcessId id) const {
  return launch_.programs[id].instructions[progress_[id].done];
}

bool World::RunsCommand(ProcessId id) const {
  return IsAlive(kernel_->LifeOf(id)) && progress_[id].done > launch_.programs[id].exec_at;
}

bool World::CanGoOn(ProcessId id) const {
  if (kernel_->LifeOf(id) != Life::kRunning || HasFinished(id)) return false;
  return progress_[id].within_call ? !renaming_.IsHeldUp(id, *kernel_) : Holds(NextOf(id).await);
}

bool World::Skips(ProcessId id) const {
  return !progress_[id].within_call && !Holds(NextOf(id).only_if);
}

bool World::MissesItsStage(const Instruction& instruction) const {
  return instruction.is_for_all && instruction.step &&
         kernel_->LifeOf(instruction.step->target) == Life::kUnborn;
}

const Step* World::WrittenStep(ProcessId id) const {
  const Instruction& next = NextOf(id);
  return next.step && !Skips(id) && !MissesItsStage(next) ? &*next.step : nullptr;
}

bool World::Holds(const Question& question) const {
  const auto all_hold = [&](const std::vector<Test>& tests) {
    return std::ranges::all_of(tests,
                               [&](const Test& test) { return Holds(test, question.stage); });
  };
  return question.condition.empty() || std::ranges::any_of(question.condition, all_hold);
}

bool World::Holds(const Test& test, ProcessId stage) const {
  bool all = true;
  bool any = false;
  for (const ProcessId id : launch_.Players(test.who, stage)) {
    const bool holds = IsInState(id, test) != test.negated;
    all = all && holds;
    any = any || holds;
  }
  if (test.who == Role::kNone) return !any;
  return test.who == Role::kAny ? any : all;
}

bool World::IsInState(ProcessId id, const Test& test) const {
  const Life life = kernel_->LifeOf(id);
  const bool reached = (progress_[id].marks >> test.mark & 1) != 0;
  switch (test.state) {
    case Test::State::kRunning:
      return life == Life::kRunning;
    case Test::State::kStopped:
      return life == Life::kStopped;
    case Test::State::kEnded:
      return HasEnded(life);
    case Test::State::kReached:
      return reached;
    case Test::State::kPast:
      return reached || HasEnded(life);
    case Test::State::kPending:
      return kernel_->IsPending(id, test.signal);
  }
  return false;
}

// Of a process that has ended, only the marks that it reached still matter.
Fingerprint World::fingerprint() const {
  Fingerprint fingerprint;
  kernel_->AddTo(fingerprint);
  fingerprint.Add(key_pressed_, exited_early_);
  for (const ProcessId id : launch_.shell_and_stages()) {
    fingerprint.Add(IsAlive(kernel_->LifeOf(id)) ? progress_[id].done : 0, progress_[id].marks);
  }
  if (launch_.renames()) renaming_.AddTo(fingerprint, launch_, *kernel_);
  return fingerprint;
}

}  // namespace gno::compare
