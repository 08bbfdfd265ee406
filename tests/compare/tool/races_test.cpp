// The search for races.
#include <map>

#include "gno/compare/scenario/parser.h"
#include "gno/compare/scenario/printer.h"
#include "tests/compare/tool/protocols.h"

namespace gno::compare {
namespace {

constexpr Job kFront = Job::kForeground;
constexpr Job kBack = Job::kBackground;

Race RaceFor(Property property, const Launch& launch) {
  const Search search = FindRaces(launch).value();
  for (const Race& race : search.races) {
    if (race.property == property) return race;
  }
  throw std::invalid_argument("the property holds");
}

TEST(Races, AreTheKnownOnesAndTheRealKernelShowsEach) {
  std::map<std::string, std::string> found;
  for (const Builtin& builtin : BuiltinProtocols()) {
    const Protocol protocol = ParseProtocol(builtin.name, builtin.text).value();
    const std::vector<Launch> launches = PlanLaunches(protocol, 3).value();
    for (const Launch& launch : launches) {
      const Search search = FindRaces(launch).value();
      EXPECT_GT(search.states, 500);
      std::string& names = found[protocol.name + " " + std::string(NameOf(launch.job))];
      for (const Race& race : search.races) {
        EXPECT_TRUE(race.replayed) << Print(race.replay.scenario);
        names.append(names.empty() ? "" : " ").append(NameOf(race.property));
      }
    }
  }
  const std::string foreground = "one-group foreground-reads terminal-returns";
  const std::string background = "one-group background-gets-no-input";
  const std::map<std::string, std::string> expected = {
      {"gno-manual foreground", "terminal-returns"},
      {"gno-manual background", background},
      {"gno-gsh foreground", foreground},
      {"gno-gsh background", background},
      {"gnosh foreground", ""},
      {"gnosh background", ""},
      {"posix-glibc foreground", "terminal-returns"},
      {"posix-glibc background", ""},
      {"posix-child-only foreground", foreground},
      {"posix-child-only background", background},
      {"posix-parent-only foreground", foreground},
      {"posix-parent-only background", background},
  };
  EXPECT_EQ(found, expected);
}

// The control is the schedule with one line changed, so that it lacks the race.
TEST(Races, EachHarmHasItsCauseAndAControlThatDoesNotFail) {
  const std::string glibc = TextOfProtocol("posix-glibc");
  const std::string parent = TextOfProtocol("posix-parent-only");
  const std::string child = TextOfProtocol("posix-child-only");
  const std::string manual = TextOfProtocol("gno-manual");
  const std::string gsh = TextOfProtocol("gno-gsh");
  const std::string apart = Edited(child, "setpgid stage first", "setpgid stage stage");
  const std::string deaf = Edited(parent, "default INT QUIT TSTP TTIN TTOU", "default INT");
  const std::string keeps = Edited(glibc, "[foreground] sh: tcsetpgrp sh", "");
  const std::string bare = Edited(glibc, "ignore INT", "ignore");
  const struct {
    const std::string& protocol;
    Job job;
    Property property;
    const char* cause;
    const char* from;
    const char* to;
  } cases[] = {
      {parent, kBack, Property::kOneGroup, "before anybody had put it", "a: exec",
       "a: setpgid a a"},
      {child, kBack, Property::kOneGroup, "b's setpgid gave EPERM", "sh: fork b",
       "a: setpgid a a\nsh: fork b"},
      {apart, kBack, Property::kOneGroup, "did not keep stage b", "b: exec", "b: setpgid b a"},
      {manual, kBack, Property::kOneGroup, "after sh's tctpgrp", "sh: tctpgrp sh\n", ""},
      {gsh, kFront, Property::kOneGroup, "called by nobody", "a: exit", "a: tcnewpgrp"},
      {parent, kFront, Property::kForegroundReads, "before its group had been given", "a: exec",
       "sh: tcsetpgrp a"},
      {deaf, kFront, Property::kForegroundReads, "before its group had been given", "a: exec",
       "sh: tcsetpgrp a"},
      {gsh, kFront, Property::kForegroundReads, "after sh's tctpgrp", "sh: tctpgrp sh\n", ""},
      {manual, kBack, Property::kBackgroundGetsNoInput, "while its group had the terminal",
       "a: exec", "sh: tctpgrp sh"},
      {glibc, kFront, Property::kTerminalReturns, "still ignoring it", "key ^Z\n", ""},
      {manual, kFront, Property::kTerminalReturns, "^Z stopped stage a but missed b", "key ^Z\n",
       ""},
      {keeps, kFront, Property::kTerminalReturns, "left the terminal with another group", "expect",
       "sh: tcsetpgrp sh\nexpect"},
      {bare, kBack, Property::kTerminalReturns, "The shell was killed by INT", "key ^C\n", ""},
  };
  for (const auto& one : cases) {
    const Race race = RaceFor(one.property, LaunchOf(one.protocol, one.job, 2));
    const std::string schedule = Print(race.replay.scenario);
    SCOPED_TRACE(schedule);
    EXPECT_TRUE(race.replayed);
    EXPECT_THAT(race.diagnosis.cause, HasSubstr(one.cause));
    EXPECT_THAT(race.diagnosis.cure, Not(IsEmpty()));
    const Scenario control = ParseScenario("control", Edited(schedule, one.from, one.to)).value();
    const Comparison rerun = Compare(control, RunnerSet::All()).value();
    ASSERT_EQ(rerun.traces.size(), 2);
    EXPECT_TRUE(rerun.passed());
    EXPECT_FALSE(ShowsTheSameHarm(race.replay.traces.front(), rerun.traces.back()));
  }
}

TEST(Races, AStopThatReachesTheWholeJobIsNoHarm) {
  const Race race =
      RaceFor(Property::kTerminalReturns, LaunchOf(TextOfProtocol("posix-glibc"), kFront, 2));
  const std::string schedule = Print(race.replay.scenario);
  EXPECT_THAT(schedule, testing::EndsWith("sh: wait a\nsh: wait b\nexpect result nothing\n"
                                          "expect undivided a b\n"));
  const std::string later = Edited(Edited(schedule, "key ^Z\n", ""), "expect undivided",
                                   "key ^Z\nexpect stopped a b\nexpect undivided");
  EXPECT_TRUE(Compare(ParseScenario("later", later).value(), RunnerSet::All()).value().passed());
}

TEST(Races, AnEndlessWaitIsFoundButNotCalledReplayed) {
  const std::string gated = Edited(TextOfProtocol("posix-glibc"), "stage: default",
                                   "stage: reach gate\nstage: await all past gate\nstage: default");
  EXPECT_EQ(Violated(LaunchOf(gated, kBack, 2)), "");
  const std::string strict = Edited(gated, "all past", "all reached");
  const Race stage = RaceFor(Property::kStagesStart, LaunchOf(strict, kBack, 2));
  EXPECT_FALSE(stage.replayed);
  EXPECT_THAT(stage.diagnosis.cause, testing::ContainsRegex("awaits at line 19 .* exited"));
  EXPECT_FALSE(RaceFor(Property::kTerminalReturns, LaunchOf(strict, kFront, 2)).replayed);
}

TEST(Races, TheScheduleIsTheShortest) {
  // Marks are no steps, so many of them do not make a schedule look long.
  std::string marks;
  for (int count = 0; count < 9; ++count) marks += "[first] stage: reach idle\n";
  const std::string text = TextOfProtocol("posix-parent-only");
  const Launch launch =
      LaunchOf(Edited(text, "stage: default", marks + "stage: default"), kBack, 3);
  EXPECT_EQ(Print(ScheduleOf(launch, Explore(launch).value().violations.at(0))), R"(gno-scenario 1
only posix
sh: ignore INT QUIT TSTP TTIN TTOU
sh: fork a
a: default INT QUIT TSTP TTIN TTOU
a: exec
expect apart sh a
)");
}

// Two processes of independent steps pass through every pair of positions. Here each is seen
// before and after the key, which both ignore, and the stage may also have exited.
TEST(Races, EveryInterleavingIsCountedOnce) {
  Launch launch{"test", Rules::kPosix, Naming::kStable, kFront, 1};
  launch.start_up = {{.action = Action::kIgnore, .actor = kShell, .signals = {SIGINT, SIGTSTP}},
                     {.action = Action::kFork, .actor = kShell, .target = Stage(0)}};
  for (const ProcessId id : launch.shell_and_stages()) {
    launch.programs[id].instructions.assign(id == kShell ? 3 : 4,
                                            {.step = Step{.action = Action::kWrite, .actor = id}});
  }
  EXPECT_EQ(Explore(launch).value().states, 4 * (5 + 1) * 2);
}

// That gnosh has no race means something only if the search would notice its safeguards gone.
TEST(Races, GnoshNeedsEachOfItsSafeguards) {
  const struct {
    const char* line;
    Rules rules;
    Job job;
    const char* violated;
  } cases[] = {
      {"[foreground] stage: await", Rules::kKernel, kFront, "terminal-returns"},
      {"[foreground] stage: await", Rules::kPosix, kFront, "terminal-returns"},
      {"[foreground pipeline] stage: forward", Rules::kKernel, kFront, "terminal-returns"},
      {"[foreground pipeline] stage: forward", Rules::kPosix, kFront, "terminal-returns"},
      {"[foreground, gno] sh: kill KILL", Rules::kPosix, kFront, "terminal-returns"},
      {"[background] sh: kill KILL", Rules::kKernel, kBack, "stages-start"},
      {"sh: block", Rules::kKernel, kFront, "terminal-returns"},
  };
  const std::string gnosh = TextOfProtocol("gnosh");
  for (const auto& one : cases) {
    EXPECT_EQ(Violated(LaunchOf(Edited(gnosh, one.line, "#"), one.job, 2, one.rules)), one.violated)
        << one.line;
  }
  const std::string hasty =
      Edited(Edited(gnosh, "[foreground, gno] sh: await", "#"), "[foreground, gno] sh: kill", "#");
  EXPECT_THAT(Violated(LaunchOf(hasty, kBack, 2)), HasSubstr("one-group"));
  const std::string ungated =
      Edited(Edited(gnosh, "[background] stage: await", "#"), "[background] stage: await", "#");
  EXPECT_EQ(Violated(LaunchOf(ungated, kBack, 2)), "background-gets-no-input");
}

// The model never shows an id, so the naming must not change a verdict.
TEST(Races, RenamingAddsStatesAndNoRace) {
  const std::string racing_joiners =
      Edited(TextOfProtocol("gno-manual"), "rules manual", "rules kernel\nnaming leader");
  for (const std::string& leader : {TextOfProtocol("gnosh"), racing_joiners}) {
    for (const Job job : {kFront, kBack}) {
      const Launch apart = LaunchOf(leader, job, 2);
      const Launch whole = LaunchOf(Edited(leader, "naming leader", "naming stable"), job, 2);
      EXPECT_EQ(Violated(apart), Violated(whole));
      EXPECT_GT(Explore(apart).value().states, Explore(whole).value().states);
    }
  }
  const Race race = RaceFor(Property::kTerminalReturns, LaunchOf(racing_joiners, kFront, 2));
  EXPECT_TRUE(race.replayed);
  EXPECT_THAT(Print(race.replay.scenario), HasSubstr("a: setpgid a a\na: tcsetpgrp a\n"));
}

}  // namespace
}  // namespace gno::compare
