// A protocol applied to one job: a small program for the shell, and one for each stage.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "gno/compare/races/protocol.h"

namespace gno::compare {

inline constexpr ProcessId kShell = kFirstProcess;
inline constexpr size_t kMostStages = 5;

// Stages count from zero.
constexpr ProcessId Stage(size_t index) { return static_cast<ProcessId>(index + 2); }

// A condition, with the stage that `stage` and `previous` in it are reckoned from.
struct Question {
  Condition condition = {};
  ProcessId stage = kLogin;
  int line = 0;
};

// Its questions are answered, and its step is taken or its mark reached, all in one move.
struct Instruction {
  Question await = {};
  Question only_if = {};
  size_t span = 1;  // How many instructions `only_if` governs: a step on `all` makes several.
  std::optional<Step> step = {};
  std::optional<size_t> mark = {};
  bool is_for_all = false;  // Such a step passes over a stage that is not forked.
  int line = 0;
};

struct Program {
  std::vector<Instruction> instructions;
  std::optional<size_t> exec_at;
};

struct Launch {
  // Under the leader naming GNO's calls are taken apart into those that libgno makes of the host.
  bool renames() const { return rules == Rules::kKernel && naming == Naming::kLeader; }
  Rules rules_of_steps() const { return renames() ? Rules::kPosix : rules; }
  // The zombie whose pid stands for an empty group there.
  ProcessId parked() const { return Stage(stages); }

  Cast cast() const { return {.process_count = stages + (renames() ? 2 : 1)}; }
  IdRange<ProcessId> shell_and_stages() const { return {1, stages + 2}; }
  IdRange<ProcessId> stage_ids() const { return {2, stages + 2}; }
  IdRange<ProcessId> Players(Role role, ProcessId stage) const;
  // "sh", then "a", "b" and so on.
  std::string NameOf(ProcessId id) const;

  std::string protocol;
  Rules rules;
  Naming naming;
  Job job;
  size_t stages;
  std::vector<Step> start_up = {};  // What the shell did before its first prompt.
  PerProcess<Program> programs = {};
};

std::string_view NameOf(Job job);

// A model's calls are made only in that model.
bool HasCall(Rules rules, Action action);

// Fails where a stage is never forked, or has no exec, or has a step after it.
absl::StatusOr<Launch> PlanLaunch(const Protocol& protocol, Rules rules, Job job, size_t stages);

// One for each set of rules and each job.
absl::StatusOr<std::vector<Launch>> PlanLaunches(const Protocol& protocol, size_t stages);

}  // namespace gno::compare
