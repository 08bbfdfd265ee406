#include "gno/compare/agreement/lockstep.h"

#include "gno/compare/kernels/kernel.h"
#include "gno/compare/run/group_namer.h"

namespace gno::compare {
namespace {

// Takes away the empty groups of terminals that no session owns, and says whether there were any.
bool HideDeferredGroups(Snapshot& snapshot, Cast cast, const HostFacts& host) {
  bool any = false;
  for (const TerminalId id : cast.terminals()) {
    const GroupCounts empty{snapshot.terminals[id], 1, 0};
    if (host.owners[id] != posix::Sid() || std::erase(snapshot.groups, empty) == 0) continue;
    snapshot.terminals[id] = kNoGroup;
    any = true;
  }
  return any;
}

class Lockstep {
 public:
  Lockstep(Rules rules, Cast cast, LiveSystem& live)
      : live_(live), kernel_(Kernel::Boot(rules, cast)), last_{rules, cast} {}

  absl::StatusOr<Verdict> Run(const Scenario& scenario) {
    Scenario taken = scenario;
    taken.entries.clear();
    if (absl::Status seen = Look(); !seen.ok()) return seen;
    for (const Entry& entry : scenario.entries) {
      if (!entry.runners.Contains({last_.rules, Side::kMemory})) continue;
      std::unique_ptr<Kernel> kernel_before = kernel_->Clone();
      const GroupNamer namer_before = memory_namer_;
      if (absl::Status stepped = Take(entry.step); !stepped.ok()) return stepped;
      taken.entries.push_back(entry);
      const HostLimit* const limit = FindLimit(last_);
      if (limit == nullptr && !last_.Shows()) {
        ++verdict_.steps_agreed;
        continue;
      }
      if (limit == nullptr) {
        verdict_.disagreement = std::move(taken);
        break;
      }
      verdict_.limits.push_back(limit);
      if (last_.live.outcome.kind != Outcome::kFailed) break;
      if (last_.live.after != last_.live.before) {  // A failed call must change nothing.
        verdict_.disagreement = std::move(taken);
        break;
      }
      kernel_ = std::move(kernel_before);
      memory_namer_ = namer_before;
      last_.memory.after = last_.memory.before;
      taken.entries.pop_back();
    }
    return verdict_;
  }

 private:
  absl::Status Take(const Step& step) {
    last_.step = step;
    last_.memory.outcome = kernel_->Perform(step);
    const absl::StatusOr<Outcome> outcome = live_.Perform(step);
    if (!outcome.ok()) return outcome.status();
    last_.live.outcome = *outcome;
    return Look();
  }

  absl::Status Look() {
    const absl::StatusOr<Snapshot> live = live_.Look();
    if (!live.ok()) return live.status();
    last_.host_before = std::exchange(last_.host_after, live_.Facts());
    last_.live.before = std::exchange(last_.live.after, live_namer_.Rename(*live, last_.step));

    for (const TerminalId id : last_.cast.terminals()) {
      const bool new_id = std::exchange(host_ids_[id], live->terminals[id]) != live->terminals[id];
      if (new_id && last_.step.action == Action::kSettpgrp) {
        last_.replaced_groups.insert(last_.live.before.terminals[id]);
      }
    }

    Snapshot memory = kernel_->Look();
    const bool hidden =
        last_.rules != Rules::kPosix && HideDeferredGroups(memory, last_.cast, last_.host_after);
    const bool just_made = last_.step.action == Action::kTcnewpgrp &&
                           last_.live.outcome == Outcome::kOk &&
                           last_.host_after.owners[last_.step.terminal] == posix::Sid();
    if (hidden && just_made) verdict_.limits.push_back(&DeferredGroupLimit());
    last_.memory.before =
        std::exchange(last_.memory.after, memory_namer_.Rename(memory, last_.step));
    return {};
  }

  LiveSystem& live_;
  std::unique_ptr<Kernel> kernel_;
  GroupNamer memory_namer_;
  GroupNamer live_namer_;
  PerTerminal<posix::Pgid> host_ids_;
  Divergence last_;  // The latest step, whether or not the sides differed on it.
  Verdict verdict_;
};

}  // namespace

absl::StatusOr<Verdict> RunInLockstep(const Scenario& scenario, Rules rules) {
  const auto live = LiveSystem::Boot(rules, scenario.cast());
  if (!live.ok()) return live.status();
  return Lockstep(rules, scenario.cast(), **live).Run(scenario);
}

}  // namespace gno::compare
