// One moment of a launch: the kernel, and how far each process has come in its program.
#pragma once

#include <memory>
#include <vector>

#include "gno/compare/kernels/kernel.h"
#include "gno/compare/races/launch.h"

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
  Step StepFor(Move move) const;
  Outcome Make(Move move);

  // Whether nothing more happens unless from outside.
  bool IsAtRest() const;
  bool HasFinished(ProcessId id) const;
  // Whether the stage is alive and has begun its command.
  bool RunsCommand(ProcessId id) const;

  const Kernel& kernel() const { return *kernel_; }
  Fingerprint fingerprint() const;

 private:
  void SkipWhatDoesNotApply(ProcessId id);
  bool CanGoOn(ProcessId id) const;
  bool Holds(Await await) const;
  bool IsReady(ProcessId id) const;
  template <typename Predicate>
  bool EveryStage(Predicate predicate) const;

  const Launch& launch_;
  std::unique_ptr<Kernel> kernel_;
  PerProcess<uint8_t> progress_;
  bool key_pressed_ = false;
  bool exited_early_ = false;
  bool stage_lost_ = false;
};

}  // namespace gno::compare
