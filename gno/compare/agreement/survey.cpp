#include "gno/compare/agreement/survey.h"

#include "absl/strings/str_cat.h"
#include "gno/compare/agreement/generator.h"
#include "gno/compare/agreement/lockstep.h"
#include "gno/compare/agreement/shrink.h"

namespace gno::compare {
namespace {

constexpr size_t kMostExamples = 5;

Scenario ShrinkDisagreement(const Scenario& scenario, Rules rules, Naming naming) {
  Scenario example = scenario;
  Shrink(scenario, [&](const Scenario& candidate) {
    const absl::StatusOr<Verdict> verdict = RunInLockstep(candidate, rules, naming);
    if (!verdict.ok() || !verdict->disagreement) return false;
    example = *verdict->disagreement;
    return true;
  });
  example.title = "Memory and live disagree at the last step (" + scenario.name;
  if (rules != Rules::kPosix) example.title.append(", naming ").append(NameOf(naming));
  example.title += ")";
  return example;
}

}  // namespace

absl::StatusOr<Survey> RunSurvey(Rules rules, uint64_t first_seed, uint64_t count, Naming naming) {
  Survey survey{rules, naming};
  for (; survey.sequences < count; ++survey.sequences) {
    const Scenario scenario = RandomScenario(rules, first_seed + survey.sequences);
    const absl::StatusOr<Verdict> verdict = RunInLockstep(scenario, rules, naming);
    if (!verdict.ok()) {
      return absl::UnavailableError(absl::StrCat(scenario.name, ": ",
                                                 NameOf(Runner{rules, Side::kLive}), ": ",
                                                 verdict.status().message()));
    }
    survey.steps_agreed += verdict->steps_agreed;
    survey.steps_predicted += verdict->steps_predicted;
    if (verdict->cut_short) ++survey.cut_short;
    for (const HostLimit* const limit : verdict->limits) ++survey.limits[limit->name];
    if (!verdict->disagreement) continue;
    if (++survey.disagreements <= kMostExamples) {
      survey.examples.push_back(ShrinkDisagreement(*verdict->disagreement, rules, naming));
    }
  }
  return survey;
}

}  // namespace gno::compare
