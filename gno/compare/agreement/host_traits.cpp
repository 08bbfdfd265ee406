#include "gno/compare/agreement/host_traits.h"

#include <optional>

#include "gno/compare/live/live_system.h"
#include "gno/compare/scenario/parser.h"

namespace gno::compare {
namespace {

constexpr std::string_view kRunningMemberOfStrandedGroup = R"(gno-scenario 1
  sh: fork stopped
  sh: fork witness
  sh: kill STOP stopped
  sh: exit
)";

constexpr std::string_view kStoppedOrphanInAnchoredGroup = R"(gno-scenario 1
  sh: tcnewpgrp
  sh: fork parent
  parent: fork witness
  witness: settpgrp
  parent: exit
  sh: kill STOP witness
  sh: exit
)";

// The witness is the last process to be forked.
absl::StatusOr<bool> WitnessSurvives(std::string_view text) {
  const absl::StatusOr<Scenario> probe = ParseScenario("probe", text);
  if (!probe.ok()) return probe.status();
  const auto live = LiveSystem::Boot(Rules::kManual, Naming::kStable, probe->cast());
  if (!live.ok()) return live.status();
  for (const Entry& entry : probe->entries) {
    const absl::StatusOr<Outcome> outcome = (*live)->Perform(entry.step);
    if (!outcome.ok()) return outcome.status();
  }
  const absl::StatusOr<Snapshot> end = (*live)->Look();
  if (!end.ok()) return end.status();
  return IsAlive(end->processes[static_cast<ProcessId>(probe->process_names.size())].life);
}

}  // namespace

absl::StatusOr<HostTraits> ProbeHost() {
  static std::optional<HostTraits> traits;
  if (traits) return *traits;
  const absl::StatusOr<bool> spares_running = WitnessSurvives(kRunningMemberOfStrandedGroup);
  if (!spares_running.ok()) return spares_running.status();
  const absl::StatusOr<bool> spares_anchored = WitnessSurvives(kStoppedOrphanInAnchoredGroup);
  if (!spares_anchored.ok()) return spares_anchored.status();
  return traits.emplace(
      HostTraits{.partial_hangup = *spares_running, .anchor_hangup = !*spares_anchored});
}

}  // namespace gno::compare
