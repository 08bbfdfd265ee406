// The search for races.
#include <map>

#include "gno/compare/races/search.h"
#include "gno/compare/scenario/printer.h"
#include "tests/compare/support.h"

namespace gno::compare {
namespace {

using testing::ElementsAre;

Launch Plan(std::string_view name, std::string_view model, Job job, size_t stages) {
  for (const Protocol& protocol : Protocols()) {
    if (protocol.name == name && ModelOf(protocol.rules) == model) {
      return PlanLaunch(protocol, job, stages);
    }
  }
  throw std::invalid_argument("no such protocol");
}

std::vector<std::string_view> Violated(const Launch& launch) {
  std::vector<std::string_view> names;
  for (const Violation& violation : Explore(launch).violations) {
    names.push_back(NameOf(violation.property));
  }
  return names;
}

template <typename Change>
Launch Altered(Launch launch, Change change) {
  for (Program& program : launch.programs) {
    for (Instruction& instruction : program.instructions) change(instruction);
  }
  return launch;
}

TEST(Races, AreTheKnownOnesAndTheRealKernelShowsEach) {
  std::map<std::string, std::string> found;
  for (const Protocol& protocol : Protocols()) {
    for (const Job job : {Job::kForeground, Job::kBackground}) {
      const Search search = FindRaces(protocol, job, 3).value();
      EXPECT_GT(search.states, 500);
      std::string& names = found[std::string(protocol.name).append(" ").append(NameOf(job))];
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

TEST(Races, TheScheduleIsTheShortest) {
  const Exploration exploration = Explore(Plan("posix-parent-only", "posix", Job::kBackground, 3));
  EXPECT_EQ(Print(exploration.violations.at(0).schedule), R"(gno-scenario 1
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
  Launch launch{Rules::kPosix, Job::kForeground, 1};
  launch.start_up = {{.action = Action::kIgnore, .actor = kShell, .signals = {SIGINT, SIGTSTP}},
                     {.action = Action::kFork, .actor = kShell, .target = Stage(0)}};
  launch.programs[kShell].instructions.assign(3, {{.action = Action::kWrite, .actor = kShell}});
  launch.programs[Stage(0)].instructions.assign(4, {{.action = Action::kWrite, .actor = Stage(0)}});
  EXPECT_EQ(Explore(launch).states, 4 * (5 + 1) * 2);
}

// That gnosh has no race means something only if the search would notice its safeguards gone.
TEST(Races, GnoshNeedsItsGate) {
  const auto ungated = [](Instruction& instruction) {
    if (instruction.step.actor != kShell && instruction.step.action != Action::kExit) {
      instruction.await = Await::kNothing;
    }
  };
  EXPECT_THAT(Violated(Altered(Plan("gnosh", "gno", Job::kBackground, 2), ungated)),
              ElementsAre("background-gets-no-input"));
  EXPECT_THAT(Violated(Altered(Plan("gnosh", "gno", Job::kForeground, 2), ungated)),
              ElementsAre("terminal-returns"));
}

TEST(Races, GnoshMustLendTheTerminalUntilAllHaveJoined) {
  const auto hasty = [](Instruction& instruction) {
    if (instruction.await == Await::kStagesReadyOrLost) instruction.await = Await::kNothing;
  };
  EXPECT_THAT(Violated(Altered(Plan("gnosh", "gno", Job::kBackground, 2), hasty)),
              ElementsAre("one-group", "background-gets-no-input"));
}

TEST(Races, GnoshMustPassKeysOn) {
  const auto selfish = [](Instruction& instruction) {
    if (instruction.step.action == Action::kForward) instruction.step.signals = {};
  };
  for (const char* const model : {"gno", "posix"}) {
    EXPECT_THAT(Violated(Altered(Plan("gnosh", model, Job::kForeground, 3), selfish)),
                ElementsAre("terminal-returns"))
        << model;
  }
}

}  // namespace
}  // namespace gno::compare
