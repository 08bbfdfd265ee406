#include "gno/compare/races/properties.h"

namespace gno::compare {
namespace {

using Breach = std::optional<Expectation>;

struct Wording {
  std::string_view name;
  std::string_view violation;
};

constexpr Wording kWordings[] = {
    {"one-group", "a stage runs in the shell's group, or apart from the others"},
    {"foreground-reads", "a foreground stage is stopped for reading"},
    {"background-gets-no-input", "a background stage gets input"},
    {"terminal-returns", "the shell never gets back to its terminal"},
};

// A stage may be anywhere until it begins its command.
Breach CheckOneGroup(const Launch& launch, const World& world) {
  const Kernel& kernel = world.kernel();
  std::optional<ProcessId> first;
  for (const ProcessId id : launch.stage_ids()) {
    if (!world.RunsCommand(id)) continue;
    if (kernel.GroupOf(id) == kernel.GroupOf(kShell)) return {{Claim::kApart, {kShell, id}}};
    if (!first) first = id;
    if (kernel.GroupOf(id) != kernel.GroupOf(*first)) return {{Claim::kTogether, {*first, id}}};
  }
  return std::nullopt;
}

Breach CheckTerminalReturns(const Launch& launch, const World& world) {
  if (!world.IsAtRest()) return std::nullopt;
  const Kernel& kernel = world.kernel();
  if (kernel.LifeOf(kShell) != Life::kRunning) return {{Claim::kRunning, {kShell}}};
  if (kernel.GroupOf(kFirstTerminal) != kernel.GroupOf(kShell)) {
    return {{Claim::kForeground, {kShell}}};
  }
  if (world.HasFinished(kShell)) return std::nullopt;
  // The shell has the terminal but will never use it: it is waiting for stages that are stuck.
  Expectation ended{Claim::kExited};
  for (const ProcessId id : launch.stage_ids()) {
    if (!HasEnded(kernel.LifeOf(id))) ended.processes.push_back(id);
  }
  return ended;
}

}  // namespace

std::string_view NameOf(Property property) { return kWordings[static_cast<size_t>(property)].name; }

std::string_view DescribeViolation(Property property) {
  return kWordings[static_cast<size_t>(property)].violation;
}

Breach FindBreach(Property property, const Launch& launch, const World& world, const Step& step,
                  Outcome outcome) {
  if (property == Property::kOneGroup) return CheckOneGroup(launch, world);
  if (property == Property::kTerminalReturns) return CheckTerminalReturns(launch, world);
  if (step.action != Action::kRead) return std::nullopt;
  if (property == Property::kForegroundReads) {
    if (launch.job != Job::kForeground || outcome != Outcome::kStopped) return std::nullopt;
    return {{Claim::kRunning, {step.actor}}};
  }
  // The search types nothing. A read that is let in would have got whatever was there.
  if (launch.job != Job::kBackground || outcome != Outcome::kNothing) return std::nullopt;
  return {{.claim = Claim::kResult, .outcome = Outcome::kStopped}};
}

}  // namespace gno::compare
