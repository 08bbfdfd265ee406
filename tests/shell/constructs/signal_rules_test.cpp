// POSIX's rules for signals and traps, in every combination of how the shell began, what traps were
// set, and where the signal arrives. docs/shell-language.md has them as a table.
#include <csignal>

#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

enum class Place { kShell, kSubshell, kSubstitution, kBackground };
enum class Receiver { kItself, kProgram, kAfterExec };
enum class Trap { kNone, kReset, kIgnore, kCatch };

struct Beginning {
  bool interactive;
  bool monitor;
  bool ignored;
};

struct Situation {
  std::string signal;
  Trap outer;  // Set in the shell.
  Place place;
  Trap inner;  // Set in the place.
  Receiver receiver;
};

std::string Expected(const Beginning& beginning, const Situation& situation) {
  const auto& [signal, outer, place, inner, receiver] = situation;
  if (beginning.ignored && (!beginning.interactive || signal == "HUP")) return "spared";
  Trap action = beginning.ignored ? Trap::kIgnore : Trap::kReset;
  if (outer != Trap::kNone) action = outer;
  if (place != Place::kShell && action == Trap::kCatch) action = Trap::kReset;
  if (place == Place::kBackground && !beginning.monitor && (signal == "INT" || signal == "QUIT")) {
    action = Trap::kIgnore;
  }
  if (inner != Trap::kNone) action = inner;
  if (action == Trap::kIgnore) return "spared";
  if (receiver == Receiver::kItself && action == Trap::kCatch) return "caught spared";
  // Under job control the shell learns of ^C from its job's death, and runs its own trap.
  const bool job_dies =
      place == (receiver == Receiver::kProgram ? Place::kShell : Place::kSubshell);
  const Trap shells = place == Place::kShell ? action : outer;
  if (beginning.monitor && signal == "INT" && job_dies && shells == Trap::kCatch) return "caught ";
  if (receiver != Receiver::kItself) return "killed";
  return beginning.interactive && place == Place::kShell && signal != "HUP" ? "spared" : "killed";
}

std::string TrapCommand(Trap trap, const std::string& signal) {
  constexpr const char* kActions[] = {"", "-", "''", "'printf \"caught \"'"};
  if (trap == Trap::kNone) return ":";
  return std::string("trap ") + kActions[static_cast<int>(trap)] + " " + signal;
}

// Prints "caught " and "spared" as they apply.
std::string Script(const Situation& situation) {
  const std::string kill = "dash -c 'kill -" + situation.signal;
  const std::string program = kill + " $$; printf spared'";
  const std::string receivers[] = {kill + " $PPID'\nprintf spared",
                                   program + "\n:", "exec " + program};
  const std::string body = TrapCommand(situation.inner, situation.signal) + "\n" +
                           receivers[static_cast<int>(situation.receiver)];
  const std::string places[] = {body, "(" + body + ")", "printf %s \"$(" + body + ")\"",
                                "{ " + body + "; } & wait"};
  return TrapCommand(situation.outer, situation.signal) + "\n" +
         places[static_cast<int>(situation.place)] + "\n";
}

std::string Observe(const Beginning& beginning, const Situation& situation, int signal) {
  ShellSession session("gno");
  const std::string script = session.home.Write("script", "exec >result\n" + Script(situation));
  Program program =
      session.Shell({beginning.interactive ? "-i" : "+i", beginning.monitor ? "-m" : "+m"});
  program.environment.emplace_back("TERM=dumb");
  program.before_exec = [&] {
    if (beginning.ignored) std::signal(signal, SIG_IGN);
    if (std::freopen(script.c_str(), "r", stdin) == nullptr) std::_Exit(1);
  };
  session.terminal.Start(program);
  EXPECT_TRUE(session.terminal.AwaitExit().has_value());
  const std::string result = ReadFile(session.home.Path("result"));
  return result.empty() ? "killed" : result;
}

std::vector<Situation> SituationsFor(const std::string& signal) {
  constexpr Trap kTraps[] = {Trap::kNone, Trap::kReset, Trap::kIgnore, Trap::kCatch};
  std::vector<Situation> situations;
  for (const Trap outer : kTraps) {
    for (const Place place :
         {Place::kShell, Place::kSubshell, Place::kSubstitution, Place::kBackground}) {
      for (const Trap inner : kTraps) {
        for (const Receiver receiver :
             {Receiver::kItself, Receiver::kProgram, Receiver::kAfterExec}) {
          situations.push_back({signal, outer, place, inner, receiver});
        }
      }
    }
  }
  return situations;
}

using SignalRules = testing::TestWithParam<std::tuple<bool, bool, bool>>;

// The whole table has 6,144 rows. Each run takes every 17th, or every GNOSH_SIGNAL_STRIDE-th.
TEST_P(SignalRules, Hold) {
  const auto [interactive, monitor, ignored] = GetParam();
  const Beginning beginning{interactive, monitor, ignored};
  const char* const setting = std::getenv("GNOSH_SIGNAL_STRIDE");
  const int stride = setting != nullptr ? std::stoi(setting) : 17;
  int row = 4 * int{interactive} + 2 * int{monitor} + int{ignored};
  for (const auto& [name, number] : {std::pair("INT", SIGINT), std::pair("QUIT", SIGQUIT),
                                     std::pair("TERM", SIGTERM), std::pair("HUP", SIGHUP)}) {
    for (const Situation& situation : SituationsFor(name)) {
      if (row++ % stride != 0) continue;
      EXPECT_EQ(Observe(beginning, situation, number), Expected(beginning, situation))
          << Script(situation);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(InteractiveMonitorIgnored, SignalRules,
                         testing::Combine(testing::Bool(), testing::Bool(), testing::Bool()));

TEST(SignalRule, ASubshellCannotResetWhatWasIgnoredOnEntry) {
  const TempDir home;
  Program program = ShellProgram(
      "gno", home, {"-c", "trap '' HUP; (trap - HUP; dash -c 'kill -HUP $$; echo alive')"});
  program.before_exec = [] { std::signal(SIGHUP, SIG_IGN); };
  EXPECT_EQ(RunProgram(program).out, "alive\n");
}

}  // namespace
}  // namespace gno::test
