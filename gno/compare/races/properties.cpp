#include "gno/compare/races/properties.h"

namespace gno::compare {
namespace {

using Kind = Harm::Kind;

struct Wording {
  std::string_view name;
  std::string_view violation;
};

constexpr Wording kWordings[] = {
    {"one-group", "a stage runs in the shell's group, or apart from the others"},
    {"foreground-reads", "a foreground stage is stopped for reading"},
    {"background-gets-no-input", "a background stage gets input"},
    {"terminal-returns", "the shell never gets back to its terminal"},
    {"stages-start", "a stage never comes to its command"},
};

std::optional<ProcessId> FirstStageThatIs(Life life, const Launch& launch, const World& world) {
  for (const ProcessId id : launch.stage_ids()) {
    if (world.kernel().LifeOf(id) == life) return id;
  }
  return std::nullopt;
}

// A stage may be anywhere until it begins its command.
std::optional<Harm> CheckOneGroup(const Launch& launch, const World& world) {
  const Kernel& kernel = world.kernel();
  if (!IsAlive(kernel.LifeOf(kShell))) return std::nullopt;  // That is terminal-returns' to tell.
  std::optional<ProcessId> first;
  for (const ProcessId id : launch.stage_ids()) {
    if (!world.RunsCommand(id)) continue;
    if (kernel.GroupOf(id) == kernel.GroupOf(kShell)) return Harm{Kind::kInShellsGroup, id};
    if (!first) first = id;
    if (kernel.GroupOf(id) != kernel.GroupOf(*first)) return Harm{Kind::kInOtherGroup, id, *first};
  }
  return std::nullopt;
}

std::optional<Harm> CheckTerminalReturns(const Launch& launch, const World& world) {
  if (!world.IsAtRest()) return std::nullopt;
  const Kernel& kernel = world.kernel();
  if (kernel.LifeOf(kShell) != Life::kRunning) return Harm{Kind::kShellLost};
  if (world.HasFinished(kShell)) {
    if (kernel.GroupOf(kFirstTerminal) == kernel.GroupOf(kShell)) return std::nullopt;
    return Harm{Kind::kTerminalNotBack};
  }
  const std::optional<ProcessId> stopped = FirstStageThatIs(Life::kStopped, launch, world);
  const std::optional<ProcessId> running = FirstStageThatIs(Life::kRunning, launch, world);
  return stopped && running ? Harm{Kind::kJobDivided, *stopped, *running}
                            : Harm{Kind::kEndlessWait};
}

// A shell that is still waiting breaks terminal-returns, and a stopped job can be continued.
std::optional<Harm> CheckStagesStart(const Launch& launch, const World& world) {
  if (!world.HasFinished(kShell) || !world.IsAtRest()) return std::nullopt;
  if (FirstStageThatIs(Life::kStopped, launch, world)) return std::nullopt;
  const std::optional<ProcessId> waiting = FirstStageThatIs(Life::kRunning, launch, world);
  if (!waiting) return std::nullopt;
  return Harm{Kind::kEndlessWait, *waiting};
}

}  // namespace

std::string_view NameOf(Property property) { return kWordings[static_cast<size_t>(property)].name; }

std::string_view DescribeViolation(Property property) {
  return kWordings[static_cast<size_t>(property)].violation;
}

std::optional<Harm> FindHarm(Property property, const Launch& launch, const World& world,
                             const std::optional<Step>& step, Outcome outcome) {
  if (property == Property::kOneGroup) return CheckOneGroup(launch, world);
  if (property == Property::kTerminalReturns) return CheckTerminalReturns(launch, world);
  if (property == Property::kStagesStart) return CheckStagesStart(launch, world);
  if (!step || step->action != Action::kRead || step->actor == kShell) return std::nullopt;
  if (property == Property::kForegroundReads) {
    if (launch.job != Job::kForeground) return std::nullopt;
    if (outcome == Outcome::kStopped) return Harm{Kind::kStoppedForReading, step->actor};
    if (outcome == posix::Error{EIO}) return Harm{Kind::kRefusedRead, step->actor};
    return std::nullopt;
  }
  // The search types nothing. A read that is let in would have got whatever was there.
  if (launch.job != Job::kBackground || outcome != Outcome::kNothing) return std::nullopt;
  return Harm{Kind::kGotInput, step->actor};
}

}  // namespace gno::compare
