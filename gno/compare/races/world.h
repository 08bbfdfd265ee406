// One moment of a launch: the kernel, and how far each process has come in its program.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "absl/status/status.h"
#include "gno/compare/kernels/kernel.h"
#include "gno/compare/races/launch.h"
#include "gno/compare/races/renaming.h"

namespace gno::compare {

// One way for the world to go on.
struct Move {
  enum class Kind : uint8_t { kNextInstruction, kEarlyExit, kInterruptKey, kSuspendKey };

  Kind kind = Kind::kNextInstruction;
  ProcessId process = kLogin;
};

class World {
 public:
  explicit World(const Launch& launch);
  World(const World& other);
  World(World&&) = default;

  // Each process's next instruction, unless it must wait. Besides, at any point of a run, one
  // key may be pressed and one stage may exit. ^\ is left out: it does what ^C does.
  std::vector<Move> Moves() const;
  // Empty for a move that the kernel does not see, such as reaching a mark.
  std::optional<Step> StepFor(Move move) const;
  // Fails where no real program could make the move, as with a pid that it cannot know yet.
  absl::Status CheckPossible(Move move) const;
  Outcome Make(Move move);

  // Whether nothing more happens unless from outside.
  bool IsAtRest() const;
  bool HasFinished(ProcessId id) const;
  // The process must not have finished.
  const Instruction& NextOf(ProcessId id) const;
  // Whether the stage is alive and has begun its command.
  bool RunsCommand(ProcessId id) const;

  const Kernel& kernel() const { return *kernel_; }
  Fingerprint fingerprint() const;

 private:
  struct Progress {
    uint16_t done = 0;
    bool within_call = false;  // Its questions have been answered, and are not asked again.
    uint8_t marks = 0;
  };
  static_assert(kMostMarks <= 8);

  bool CanGoOn(ProcessId id) const;
  bool Skips(ProcessId id) const;
  bool MissesItsStage(const Instruction& instruction) const;
  // The step as the protocol has it, unless there is none or it is passed over.
  const Step* WrittenStep(ProcessId id) const;
  bool IsTakenApart(const Step& step) const { return launch_.renames() && IsGnoCall(step.action); }
  void Advance(ProcessId id, Outcome outcome);
  bool Holds(const Question& question) const;
  bool Holds(const Test& test, ProcessId stage) const;
  bool IsInState(ProcessId id, const Test& test) const;

  const Launch& launch_;
  std::unique_ptr<Kernel> kernel_;
  PerProcess<Progress> progress_;
  Renaming renaming_;
  bool key_pressed_ = false;
  bool exited_early_ = false;
};

}  // namespace gno::compare
