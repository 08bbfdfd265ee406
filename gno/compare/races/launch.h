// A launch protocol, as a small program for the shell and one for each stage of a pipeline.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "gno/compare/scenario/runner.h"
#include "gno/compare/scenario/step.h"

namespace gno::compare {

inline constexpr ProcessId kShell = kFirstProcess;
inline constexpr size_t kMostStages = 5;

// Stages count from zero.
constexpr ProcessId Stage(size_t index) { return static_cast<ProcessId>(index + 2); }

// What must be true before a process goes on. A process is ready once it has passed its program's
// `ready_at`, or has ended. A stage that ends before it gets there is lost.
enum class Await {
  kNothing,
  kStagesReady,        // Every stage that has been forked.
  kEveryoneReady,      // The shell and all of the stages, and none is lost.
  kStagesReadyOrLost,  // All are ready, or one is lost.
  kShellReady,
  kLastStageReady,
  kNoStageRunning,
  kLastStageNotRunning,
  kNoStageStopped,  // A stopped neighbour neither fills nor drains the pipe.
};

// An instruction is passed over where, once it has waited, this does not hold.
enum class Condition { kAlways, kSignalPending, kStageLost };

struct Instruction {
  Step step;
  Await await = Await::kNothing;
  Condition condition = Condition::kAlways;
};

struct Program {
  std::vector<Instruction> instructions;
  size_t ready_at = 0;
};

enum class Job { kForeground, kBackground };

std::string_view NameOf(Job job);

struct Launch {
  Cast cast() const { return {.process_count = stages + 1}; }
  IdRange<ProcessId> stage_ids() const { return {2, stages + 2}; }
  ProcessId last_stage() const { return Stage(stages - 1); }

  Rules rules;
  Job job;
  size_t stages;
  std::vector<Step> start_up = {};  // What the shell did before its first prompt.
  PerProcess<Program> programs = {};
};

struct Protocol {
  std::string_view name;
  Rules rules;
  void (*write)(Launch& launch);
};

// gnosh is there twice, once for each model.
std::span<const Protocol> Protocols();

Launch PlanLaunch(const Protocol& protocol, Job job, size_t stages);

}  // namespace gno::compare
