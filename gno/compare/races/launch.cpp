#include "gno/compare/races/launch.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "gno/compare/scenario/source.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using absl::Status;
using absl::StrCat;

class Planner {
 public:
  Planner(const Protocol& protocol, Launch& launch) : protocol_(protocol), launch_(launch) {}

  Status Plan() {
    PlanStartUp();
    for (const Block& block : protocol_.blocks) {
      for (const ProcessId stage : launch_.stage_ids()) {
        for (const ProtocolLine& line : block.lines) {
          const bool repeats = block.for_each_stage || line.actor == Role::kStage;
          if (!Applies(line, stage) || (!repeats && stage != Stage(0))) continue;
          if (Status added = Add(line, stage); !added.ok()) return added;
        }
      }
    }
    FlushAwait(kShell);
    for (const ProcessId stage : launch_.stage_ids()) {
      if (!forked_[stage]) return Lacks(stage, "is never forked: write 'sh: fork stage'");
      if (!launch_.programs[stage].exec_at) return Lacks(stage, "has no 'stage: exec'");
      AddCommand(stage);
    }
    return {};
  }

 private:
  void PlanStartUp() {
    for (const ProtocolLine& line : protocol_.start_up) {
      if (!line.step || !Applies(line, Stage(0))) continue;
      launch_.start_up.push_back(*line.step);  // The shell's role and its id are one number.
      launch_.start_up.back().actor = kShell;
    }
    if (!launch_.renames()) return;
    launch_.start_up.push_back(
        {.action = Action::kFork, .actor = kShell, .target = launch_.parked()});
    launch_.start_up.push_back({.action = Action::kExit, .actor = launch_.parked()});
  }

  bool Applies(const ProtocolLine& line, ProcessId stage) const {
    if (line.step && !HasCall(launch_.rules, line.step->action)) return false;
    unsigned facts = launch_.job == Job::kForeground ? kInForeground : kInBackground;
    facts |= launch_.rules == Rules::kPosix ? kUnderPosix : kUnderGno;
    facts |= stage == Stage(0) ? kIsFirst : kIsLater;
    if (stage == Stage(launch_.stages - 1)) facts |= kIsLast;
    if (launch_.stages > 1) facts |= kInPipeline;
    return std::ranges::any_of(line.guard,
                               [facts](unsigned asked) { return (asked & ~facts) == 0; });
  }

  Status Add(const ProtocolLine& line, ProcessId stage) {
    const ProcessId actor = line.actor == Role::kShell ? kShell : stage;
    Program& program = launch_.programs[actor];
    if (program.exec_at) {
      return ErrorAt(protocol_.name, line.number, "after 'exec' a stage is its command's");
    }
    const Question question{line.condition, stage, line.number};
    if (!line.step && !line.mark) {
      FlushAwait(actor);
      awaits_[actor] = question;
      return {};
    }
    const size_t first = program.instructions.size();
    if (line.step) {
      AddSteps(*line.step, actor, stage, line.number);
    } else {
      program.instructions.push_back({.mark = line.mark, .line = line.number});
    }
    Instruction& head = program.instructions[first];
    head.await = std::exchange(awaits_[actor], {});
    head.only_if = question;
    head.span = program.instructions.size() - first;
    return {};
  }

  void AddSteps(Step step, ProcessId actor, ProcessId stage, int line) {
    Program& program = launch_.programs[actor];
    const auto target = static_cast<Role>(step.target);
    step.actor = actor;
    if (step.leader != kLogin) {
      step.leader = *launch_.Players(static_cast<Role>(step.leader), stage).begin();
    }
    if (step.action == Action::kExec && actor != kShell) {
      program.exec_at = program.instructions.size();
    }
    if (step.target == kLogin) return program.instructions.push_back({.step = step, .line = line});
    const bool forks = step.action == Action::kFork;
    for (const ProcessId id : launch_.Players(target, stage)) {
      step.target = id;
      forked_[id] = forked_[id] || forks;
      program.instructions.push_back(
          {.step = step, .is_for_all = target == Role::kAll && !forks, .line = line});
    }
  }

  // An await goes with the line after it. Where that is another await, or none, it stands alone.
  void FlushAwait(ProcessId id) {
    if (awaits_[id].condition.empty()) return;
    launch_.programs[id].instructions.push_back({.await = std::exchange(awaits_[id], {})});
  }

  // Any command may read the terminal, as a pager does. It cannot finish while another stage is
  // stopped, since that neither fills nor drains the pipe.
  void AddCommand(ProcessId stage) {
    const Test none_stopped{.who = Role::kNone, .state = Test::State::kStopped};
    std::vector<Instruction>& instructions = launch_.programs[stage].instructions;
    instructions.push_back({.step = Step{.action = Action::kRead, .actor = stage}});
    instructions.push_back({.await = {.condition = {{none_stopped}}},
                            .step = Step{.action = Action::kExit, .actor = stage}});
  }

  Status Lacks(ProcessId stage, const char* what) const {
    return ErrorAt(protocol_.name, protocol_.last_line,
                   StrCat("stage ", static_cast<size_t>(stage) - 1, " of a ",
                          std::string(NameOf(launch_.job)), " job ", what));
  }

  const Protocol& protocol_;
  Launch& launch_;
  PerProcess<Question> awaits_;
  PerProcess<bool> forked_;
};

}  // namespace

IdRange<ProcessId> Launch::Players(Role role, ProcessId stage) const {
  const auto just = [](ProcessId id) {
    return IdRange<ProcessId>{static_cast<size_t>(id), static_cast<size_t>(id) + 1};
  };
  switch (role) {
    case Role::kShell:
      return just(kShell);
    case Role::kStage:
      return just(stage);
    case Role::kFirst:
      return just(Stage(0));
    case Role::kLast:
      return just(Stage(stages - 1));
    case Role::kPrevious:
      return just(static_cast<ProcessId>(static_cast<size_t>(stage) - 1));
    default:
      return stage_ids();
  }
}

std::string Launch::NameOf(ProcessId id) const {
  if (id == kShell) return "sh";
  if (id == parked()) return "parked";
  return {static_cast<char>('a' + static_cast<int>(id) - static_cast<int>(Stage(0)))};
}

std::string_view NameOf(Job job) { return job == Job::kForeground ? "foreground" : "background"; }

bool HasCall(Rules rules, Action action) {
  return NaturalRunners(action).Contains({rules, Side::kMemory});
}

absl::StatusOr<Launch> PlanLaunch(const Protocol& protocol, Rules rules, Job job, size_t stages) {
  Launch launch{protocol.name, rules, protocol.naming, job, stages};
  if (Status planned = Planner(protocol, launch).Plan(); !planned.ok()) return planned;
  return launch;
}

absl::StatusOr<std::vector<Launch>> PlanLaunches(const Protocol& protocol, size_t stages) {
  std::vector<Launch> launches;
  for (const Rules rules : protocol.rules) {
    for (const Job job : protocol.jobs) {
      absl::StatusOr<Launch> launch = PlanLaunch(protocol, rules, job, stages);
      if (!launch.ok()) return launch.status();
      launches.push_back(*std::move(launch));
    }
  }
  return launches;
}

}  // namespace gno::compare
