// The in-memory kernels against the live side.
#include <set>

#include "gno/compare/agreement/generator.h"
#include "gno/compare/agreement/lockstep.h"
#include "gno/compare/agreement/shrink.h"
#include "gno/compare/agreement/survey.h"
#include "gno/compare/scenario/printer.h"
#include "gno/compare/scenario/vocabulary.h"
#include "tests/compare/support.h"
#include "tests/harness/temp_dir.h"

namespace gno::compare {
namespace {

class RandomSequences : public testing::TestWithParam<Rules> {};

TEST_P(RandomSequences, AgreeInMemoryAndLive) {
  const absl::StatusOr<Survey> survey = RunSurvey(GetParam(), 1, 120);
  ASSERT_TRUE(survey.ok()) << survey.status();
  for (const Scenario& example : survey->examples) ADD_FAILURE() << Print(example);
  EXPECT_EQ(survey->disagreements, 0);
  EXPECT_GT(survey->steps_agreed, 10 * survey->sequences)
      << "host limits cut the sequences too short to tell much";
}

INSTANTIATE_TEST_SUITE_P(Under, RandomSequences, testing::ValuesIn(kAllRules),
                         [](const auto& rules) { return std::string(NameOf(rules.param)); });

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

// The host has setpgid and GNO's kernel does not, which is a disagreement that no limit excuses.
TEST(Lockstep, ADisagreementIsFoundAndShrinksToWhatMatters) {
  const Scenario scenario = Parse(R"(
    sh: fork a
    type
    sh: fork b
    b: fork c
    c: read
    sh: tcnewpgrp
    c: settpgrp
    [gno] a: setsid
    sh: write
  )");
  const auto disagreement = [](const Scenario& candidate) {
    return RunInLockstep(candidate, Rules::kManual).value().disagreement;
  };
  const std::optional<Scenario> found = disagreement(scenario);
  ASSERT_TRUE(found);
  const Scenario shrunk = Shrink(
      *found, [&](const Scenario& candidate) { return disagreement(candidate).has_value(); });
  EXPECT_EQ(Print(shrunk), std::string(kHeader) + "sh: fork a\n[gno] a: setsid\n");
}

TEST(HostLimits, EachIsShownByAScenarioAndIsInTheManual) {
  const std::string second = "sh: open pty\nsh: fork a\na: tcnewpgrp pty\na: settpgrp pty\n";
  const std::string job = "sh: tcnewpgrp\nsh: fork a\na: settpgrp\nsh: tctpgrp sh\n";
  const std::map<std::string_view, std::string> examples = {
      {"deferred-group", second},
      {"other-session-terminal", second + "sh: settpgrp pty"},
      {"other-session-process", second + "sh: tctpgrp a"},
      {"unowned-terminal", "sh: open pty\nsh: tctpgrp sh pty"},
      {"session-leader", second + "a: tcnewpgrp pty\na: fork b\nb: settpgrp pty\na: settpgrp pty"},
      {"group-leader", "sh: open pty\nsh: fork a\nsh: tcnewpgrp pty\nsh: settpgrp pty"},
      {"group-zero", "sh: open pty\nsh: settpgrp pty"},
      {"not-controlling", second + "sh: read pty"},
      {"hangup", job + "hangup"},
      {"leader-exit", second + "a: fork b\na: exit"},
      {"orphaned-group", job + "sh: exit\na: read"},
      {"last-close", "sh: close"},
      {"zombie-pid", job + "a: exit\nsh: tctpgrp a"},
      {"replaced-group",
       "sh: fork a\na: tcnewpgrp\na: fork b\nb: settpgrp\na: tctpgrp a\na: tctpgrp b\nb: exit\n"
       "a: wait b\nsh: settpgrp\na: tctpgrp a"},
      {"tostop", job + "tostop\na: write"},
      {"signal-while-stopped", job + "sh: kill STOP a\nsh: kill TERM a"},
      {"partial-hangup", "sh: fork a\nsh: fork b\nb: ignore HUP\nsh: kill STOP a\nsh: exit"},
  };
  const std::string manual = test::ReadFile(GNO_SOURCE_DIR "/docs/compare.md");
  for (const HostLimit& limit : HostLimits()) {
    SCOPED_TRACE(limit.name);
    EXPECT_THAT(manual, HasSubstr("`" + std::string(limit.name) + "`"));
    if (limit.name == "signal-order") continue;  // The host shows it by chance: see below.
    Rules rules = limit.model == "posix" ? Rules::kPosix : Rules::kKernel;
    if (limit.name == "replaced-group") rules = Rules::kManual;
    const Verdict verdict =
        RunInLockstep(Parse("terminal pty\n" + examples.at(limit.name)), rules).value();
    EXPECT_FALSE(verdict.disagreement);
    ASSERT_THAT(verdict.limits, Not(IsEmpty()));
    EXPECT_EQ(verdict.limits.back()->name, limit.name);
  }
}

TEST(HostLimits, SignalOrderExcusesOnlyAHangupThatAnotherDeathCouldHaveSent) {
  const ProcessId leader{1};
  const ProcessId member{2};
  Divergence divergence{Rules::kPosix, {.process_count = 2}};
  for (Transition* const side : {&divergence.memory, &divergence.live}) {
    for (const ProcessId id : {leader, member}) {
      side->before.processes[id].life = Life::kRunning;
      side->after.processes[id] = {Life::kZombie, SIGQUIT, kNoGroup};
    }
  }
  EXPECT_EQ(FindLimit(divergence), nullptr);
  divergence.live.after.processes[member].signal = SIGTERM;
  EXPECT_EQ(FindLimit(divergence), nullptr);
  divergence.live.after.processes[member].signal = SIGHUP;
  ASSERT_NE(FindLimit(divergence), nullptr);
  EXPECT_EQ(FindLimit(divergence)->name, "signal-order");
  divergence.memory.after.processes[leader] =
      divergence.live.after.processes[leader] = {Life::kRunning, 0, kNoGroup};
  EXPECT_EQ(FindLimit(divergence), nullptr);
}

}  // namespace
}  // namespace gno::compare
