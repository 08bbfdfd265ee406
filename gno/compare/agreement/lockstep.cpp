#include "gno/compare/agreement/lockstep.h"

#include "absl/strings/str_cat.h"
#include "gno/compare/run/expectations.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using absl::StrAppend;
using absl::StrCat;

std::string NameOrLogin(const Scenario& scenario, ProcessId id) {
  return id == kLogin ? "login" : scenario.NameOf(id);
}

// Such as "ok; sh running in sh's group; tty has group 1; counts 0+1 1+0".
std::string Describe(const Scenario& scenario, const Transition& transition) {
  const Snapshot state = Renumbered(transition.after, kFirstNamelessGroup);
  const auto name_of = [&](posix::Pgid group) -> std::string {
    if (group == kNoGroup) return "no group";
    const int number = group.value() - kFirstNamelessGroup.value() + 1;
    if (number > 0) return StrCat("group ", number);
    const auto founder = static_cast<ProcessId>(group.value() - GroupNamedAfter(kLogin).value());
    return NameOrLogin(scenario, founder) + "'s group";
  };
  const Sessions sessions = state.sessions.value_or(Sessions());
  const auto session = [&](std::optional<ProcessId> leader) {
    return leader.value_or(kLogin) == kLogin ? ""
                                             : StrCat(" (session ", scenario.NameOf(*leader), ")");
  };
  std::string text = NameOf(transition.outcome);
  for (const ProcessId id : scenario.cast().processes()) {
    const ProcessState& process = state.processes[id];
    if (process.life == Life::kUnborn) continue;
    StrAppend(&text, "; ", scenario.NameOf(id), " ", DescribeFate(process));
    if (!IsAlive(process.life)) continue;
    StrAppend(&text, " in ", name_of(process.group), session(sessions.leaders[id]),
              sessions.orphaned[id] ? ", orphaned" : "");
  }
  for (const TerminalId id : scenario.cast().terminals()) {
    StrAppend(&text, "; ", scenario.NameOf(id), " has ", name_of(state.terminals[id]),
              session(sessions.owners[id]));
  }
  text += "; counts";
  for (const GroupCounts& counts : state.groups) {
    StrAppend(&text, " ", counts.terminals, "+", counts.processes);
  }
  return text;
}

bool AnyWasReaped(const PerProcess<bool>& before, const PerProcess<bool>& after) {
  return !std::ranges::equal(before, after, std::less_equal<>());
}

}  // namespace

absl::StatusOr<std::unique_ptr<Lockstep>> Lockstep::Boot(Rules rules, Naming naming, Cast cast) {
  const absl::StatusOr<HostTraits> traits = ProbeHost();
  if (!traits.ok()) return traits.status();
  absl::StatusOr<std::unique_ptr<LiveSystem>> live = LiveSystem::Boot(rules, naming, cast);
  if (!live.ok()) return live.status();
  const absl::StatusOr<Snapshot> start = (*live)->Look();
  if (!start.ok()) return start.status();
  return std::make_unique<Lockstep>(Oracle(rules, naming, *traits, cast), *std::move(live), *start);
}

absl::StatusOr<Judgement> Lockstep::Take(const Step& step) {
  const PerProcess<bool> unreaped = live_->UnreapedOrphans();
  const absl::StatusOr<Outcome> outcome = live_->Perform(step);
  if (!outcome.ok()) return outcome.status();
  absl::StatusOr<Snapshot> after = live_->Look();
  if (!after.ok()) return after.status();
  seen_ = *std::move(after);

  // Nobody can say whether a call came before init's wait or after it.
  if (IsJobControlCall(step.action) && AnyWasReaped(unreaped, live_->UnreapedOrphans())) {
    in_step_ = false;
  }
  if (!in_step_) return Judgement{*outcome};
  Prediction prediction = oracle_.Predict(step, unreaped);
  in_step_ = prediction.consistent && oracle_.Confirm(prediction, {*outcome, seen_});
  if (in_step_) return Judgement{*outcome, std::move(prediction.limits)};
  return Judgement{*outcome, {}, prediction.consistent ? prediction.host : prediction.model};
}

absl::StatusOr<Verdict> RunInLockstep(const Scenario& scenario, Rules rules, Naming naming) {
  const auto lockstep = Lockstep::Boot(rules, naming, scenario.cast());
  if (!lockstep.ok()) return lockstep.status();
  Verdict verdict;
  Scenario taken = scenario;
  taken.entries.clear();
  for (const Entry& entry : scenario.entries) {
    if (!entry.runners.Contains({rules, Side::kMemory})) continue;
    const absl::StatusOr<Judgement> judgement = (*lockstep)->Take(entry.step);
    if (!judgement.ok()) return judgement.status();
    taken.entries.push_back(entry);
    if (judgement->expected) {
      taken.entries.back().comment =
          StrCat("Expected: ", Describe(scenario, *judgement->expected),
                 ". Live: ", Describe(scenario, {judgement->outcome, (*lockstep)->seen()}), ".");
      verdict.disagreement = std::move(taken);
      break;
    }
    verdict.cut_short = !(*lockstep)->in_step();
    if (verdict.cut_short) break;
    ++(judgement->limits.empty() ? verdict.steps_agreed : verdict.steps_predicted);
    verdict.limits.insert(verdict.limits.end(), judgement->limits.begin(), judgement->limits.end());
  }
  return verdict;
}

}  // namespace gno::compare
