// The in-memory kernels against the live side.
#include <set>

#include "gno/compare/agreement/generator.h"
#include "gno/compare/agreement/lockstep.h"
#include "gno/compare/agreement/survey.h"
#include "gno/compare/run/trace.h"
#include "gno/compare/scenario/printer.h"
#include "gno/compare/scenario/vocabulary.h"
#include "tests/compare/support.h"
#include "tests/harness/temp_dir.h"

namespace gno::compare {
namespace {

using testing::Contains;
using testing::ElementsAre;

struct Setting {
  Rules rules;
  Naming naming;
};

constexpr Setting kSettings[] = {{Rules::kManual, Naming::kStable},
                                 {Rules::kKernel, Naming::kStable},
                                 {Rules::kManual, Naming::kLeader},
                                 {Rules::kKernel, Naming::kLeader},
                                 {Rules::kPosix, Naming::kStable}};

class RandomSequences : public testing::TestWithParam<Setting> {};

TEST_P(RandomSequences, AgreeInMemoryAndLive) {
  const absl::StatusOr<Survey> survey = RunSurvey(GetParam().rules, 1, 40, GetParam().naming);
  ASSERT_TRUE(survey.ok()) << survey.status();
  for (const Scenario& example : survey->examples) ADD_FAILURE() << Print(example);
  EXPECT_EQ(survey->disagreements, 0);
  EXPECT_LT(100 * survey->cut_short, 15 * survey->sequences);
  EXPECT_GT(survey->steps_agreed, 14 * survey->sequences);
}

// This needs no processes, so it can go much further.
TEST_P(RandomSequences, PartFromTheModelOnlyAtALimit) {
  const auto [rules, naming] = GetParam();
  for (uint64_t seed = 1; seed <= 120; ++seed) {
    const Scenario scenario = RandomScenario(rules, seed);
    Oracle oracle(rules, naming, {.partial_hangup = seed % 2 == 0, .anchor_hangup = true},
                  scenario.cast());
    for (const Entry& entry : scenario.entries) {
      ASSERT_TRUE(oracle.Predict(entry.step).consistent) << Print(scenario, entry.step) << " in\n"
                                                         << Print(scenario);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(
    Under, RandomSequences, testing::ValuesIn(kSettings), [](const auto& test) {
      return std::string(NameOf(test.param.rules)).append("_").append(NameOf(test.param.naming));
    });

TEST(Generator, ASeedFixesTheSequenceAndEveryStepOccurs) {
  std::set<Action> seen;
  for (uint64_t seed = 1; seed <= 100; ++seed) {
    for (const Rules rules : {Rules::kManual, Rules::kPosix}) {
      const Scenario scenario = RandomScenario(rules, seed);
      EXPECT_EQ(Print(scenario), Print(RandomScenario(rules, seed)));
      EXPECT_NE(Print(scenario), Print(RandomScenario(rules, seed + 1)));
      for (const Entry& entry : scenario.entries) seen.insert(entry.step.action);
    }
  }
  EXPECT_EQ(seen.size(), std::size(kActionWords));
}

std::vector<std::string_view> NamesOf(const std::vector<const HostLimit*>& limits) {
  std::vector<std::string_view> names;
  names.reserve(limits.size());
  for (const HostLimit* const limit : limits) names.push_back(limit->name);
  return names;
}

// Takes the scenario's steps in the oracle alone, and returns its prediction for the last.
Prediction PredictAll(Oracle& oracle, const Scenario& scenario) {
  Prediction last;
  for (const Entry& entry : scenario.entries) last = oracle.Predict(entry.step);
  return last;
}

struct LimitExample {
  std::string steps;  // The last of them meets the limit.
  Rules rules = Rules::kKernel;
};

std::map<std::string_view, LimitExample> LimitExamples() {
  const std::string deferred = "sh: open pty\nsh: fork a\na: tcnewpgrp pty\n";
  const std::string second = deferred + "a: settpgrp pty\n";
  const std::string job = "sh: tcnewpgrp\nsh: fork a\na: settpgrp\nsh: tctpgrp sh\n";
  const std::string pending = "sh: block TSTP\nkey ^Z\n";
  return {
      {"deferred-group", {deferred}},
      {"other-session-terminal", {second + "sh: settpgrp pty"}},
      {"other-session-process", {second + "sh: tctpgrp a"}},
      {"unowned-terminal", {"sh: open pty\nsh: tctpgrp sh pty"}},
      {"session-leader",
       {second + "a: tcnewpgrp pty\na: fork b\nb: settpgrp pty\na: settpgrp pty"}},
      {"group-leader", {"sh: open pty\nsh: fork a\nsh: tcnewpgrp pty\nsh: settpgrp pty"}},
      {"group-zero", {"sh: open pty\nsh: settpgrp pty"}},
      {"not-controlling", {second + "sh: read pty"}},
      {"hangup", {job + "hangup"}},
      {"leader-exit", {second + "a: fork b\na: exit"}},
      {"orphaned-group", {job + "sh: exit\na: read"}},
      {"anchor-hangup",
       {"sh: tcnewpgrp\nsh: fork a\na: fork b\nb: settpgrp\na: exit\nsh: kill STOP b\nsh: exit"}},
      {"last-close", {"sh: close"}},
      {"zombie-pid", {job + "a: exit\nsh: tctpgrp a"}},
      {"replaced-group",
       {"sh: fork a\na: tcnewpgrp\na: fork b\nb: settpgrp\na: tctpgrp a\na: tctpgrp b\nb: exit\n"
        "a: wait b\nsh: fork c\nc: settpgrp\na: tctpgrp a",
        Rules::kManual}},
      {"terminal-modes", {job + "a: tcsetattr", Rules::kManual}},
      {"tostop", {job + "tostop\na: write"}},
      {"signal-while-stopped", {job + "sh: kill STOP a\nsh: kill TERM a"}},
      {"inherited-signal", {pending + "sh: fork a"}},
      {"blocked-stop", {pending + "sh: kill CONT sh"}},
      {"stale-stop", {job + "sh: kill STOP a\nsh: kill CONT a\nsh: wait a"}},
      {"revoked-terminal", {"sh: open pty\nhangup pty\nsh: write pty"}},
      {"error-order", {job + "a: exit\nsh: tctpgrp a pty"}},
      {"other-model", {"sh: fork a\n[gno] a: setsid"}},
      {"partial-hangup", {"sh: fork a\nsh: fork b\nsh: kill STOP a\nsh: exit", Rules::kPosix}},
  };
}

TEST(HostLimits, EachIsInTheManualAndShowsLiveWhereTheHostHasIt) {
  const std::string manual = test::ReadFile(GNO_SOURCE_DIR "/docs/agreement.md");
  const HostTraits traits = ProbeHost().value();
  for (const HostLimit& limit : HostLimits()) {
    SCOPED_TRACE(limit.name);
    EXPECT_THAT(manual, HasSubstr("`" + std::string(limit.name) + "`"));
    // A host shows these two by chance: see below.
    if (limit.id == Limit::kSignalOrder || limit.id == Limit::kUnreapedOrphan) continue;
    const LimitExample example = LimitExamples().at(limit.name);
    const Verdict verdict =
        RunInLockstep(Parse("terminal pty\n" + example.steps), example.rules, Naming::kStable)
            .value();
    if (verdict.disagreement) ADD_FAILURE() << Print(*verdict.disagreement);
    const bool host_has_it = (limit.id != Limit::kPartialHangup || traits.partial_hangup) &&
                             (limit.id != Limit::kAnchorHangup || traits.anchor_hangup);
    EXPECT_EQ(std::ranges::count(verdict.limits, &limit) > 0, host_has_it);
  }
}

// Every way in which one thing can be other than it is.
std::vector<Transition> Distortions(const Transition& truth, Cast cast) {
  std::vector<Transition> wrong;
  const auto distort = [&]() -> Snapshot& { return wrong.emplace_back(truth).after; };
  const auto another = [](posix::Pgid group) {
    return group == kNoGroup ? kFirstNamelessGroup : kNoGroup;
  };
  for (const Word<Outcome>& word : kOutcomeWords) {
    if (word.meaning != truth.outcome) wrong.push_back({word.meaning, truth.after});
  }
  for (const ProcessId id : cast.processes()) {
    const ProcessState& process = truth.after.processes[id];
    distort().processes[id].life = process.life == Life::kRunning ? Life::kStopped : Life::kRunning;
    distort().processes[id].signal = process.signal == SIGHUP ? SIGTERM : SIGHUP;
    distort().processes[id].group = another(process.group);
    distort().sessions->leaders[id] = ProcessId{kMostProcesses};
    distort().sessions->orphaned[id] = !truth.after.sessions->orphaned[id];
  }
  for (const TerminalId id : cast.terminals()) {
    distort().terminals[id] = another(truth.after.terminals[id]);
    distort().sessions->owners[id] = ProcessId{kMostProcesses};
  }
  for (size_t row = 0; row < truth.after.groups.size(); ++row) ++distort().groups[row].processes;
  return wrong;
}

TEST(HostLimits, NoneExcusesAnythingButItsPrediction) {
  for (const auto& [name, example] : LimitExamples()) {
    SCOPED_TRACE(name);
    const Scenario scenario = Parse("terminal pty\n" + example.steps);
    Oracle oracle(example.rules, Naming::kStable, {.partial_hangup = true, .anchor_hangup = true},
                  scenario.cast());
    Prediction prediction = PredictAll(oracle, scenario);
    EXPECT_THAT(NamesOf(prediction.limits), Contains(name));
    const Transition truth = prediction.host;
    EXPECT_TRUE(oracle.Confirm(prediction, truth));
    for (const Transition& wrong : Distortions(truth, scenario.cast())) {
      EXPECT_FALSE(oracle.Confirm(prediction, wrong));
    }
  }
}

TEST(HostLimits, PartialHangupIsGrantedOnlyToAHostThatShowsIt) {
  const Scenario scenario = Parse(LimitExamples().at("partial-hangup").steps);
  Oracle stock(Rules::kPosix, Naming::kStable, {}, scenario.cast());
  Oracle partial(Rules::kPosix, Naming::kStable, {.partial_hangup = true}, scenario.cast());
  Prediction all_hung_up = PredictAll(stock, scenario);
  Prediction one_spared = PredictAll(partial, scenario);
  EXPECT_THAT(all_hung_up.limits, IsEmpty());
  EXPECT_FALSE(stock.Confirm(all_hung_up, one_spared.host));
  EXPECT_FALSE(partial.Confirm(one_spared, all_hung_up.host));
}

TEST(HostLimits, SignalOrderAllowsOnlyAHangupThatWasSent) {
  const Scenario scenario = Parse(
      "terminal pty\nsh: open pty\nsh: fork a\na: setsid\na: tiocsctty pty\na: fork b\nkey ^\\ "
      "pty");
  const auto accepts = [&](ProcessId id, int signal) {
    Oracle oracle(Rules::kPosix, Naming::kStable, {}, scenario.cast());
    Prediction prediction = PredictAll(oracle, scenario);
    Transition live = prediction.host;
    live.after.processes[id].signal = signal;
    return oracle.Confirm(prediction, live) && NamesOf(prediction.limits).at(0) == "signal-order";
  };
  EXPECT_TRUE(accepts(ProcessId{3}, SIGHUP));
  EXPECT_FALSE(accepts(ProcessId{3}, SIGTERM));
  EXPECT_FALSE(accepts(ProcessId{2}, SIGHUP));  // It was that one's death that sent the hangup.
}

TEST(HostLimits, AnOrphanKeepsItsGroupOnlyWhileItIsUnreaped) {
  const Scenario scenario =
      Parse("sh: fork a\na: fork b\nb: setpgid b b\na: exit\nb: exit\nsh: setpgid sh b");
  for (const bool unreaped : {false, true}) {
    Oracle oracle(Rules::kPosix, Naming::kStable, {}, scenario.cast());
    for (size_t index = 0; index < 5; ++index) oracle.Predict(scenario.entries[index].step);
    PerProcess<bool> orphans;
    orphans[ProcessId{3}] = unreaped;
    const Prediction join = oracle.Predict(scenario.entries[5].step, orphans);
    EXPECT_EQ(NameOf(join.host.outcome), unreaped ? "ok" : "EPERM");
    EXPECT_EQ(join.limits.size(), unreaped ? 1 : 0);
  }
}

TEST(HostLimits, ARunNamesTheLimitAtEachStepThatDiffers) {
  const Scenario scenario = Parse(R"(
    terminal pty
    sh: block TERM
    sh: kill TERM sh
    sh: fork a
    a: open pty
    a: tcnewpgrp pty
    a: settpgrp pty
    a: unblock TERM
  )");
  const Trace live = compare::Run(scenario, {Rules::kKernel, Side::kLive}).value();
  std::vector<std::vector<std::string_view>> names;
  names.reserve(live.frames.size());
  for (const Frame& frame : live.frames) names.push_back(NamesOf(frame.limits));
  EXPECT_THAT(names,
              ElementsAre(IsEmpty(), IsEmpty(), IsEmpty(), IsEmpty(), ElementsAre("deferred-group"),
                          IsEmpty(), ElementsAre("inherited-signal")));
}

}  // namespace
}  // namespace gno::compare
