// Launches that go wrong, and launches under unkind timing.
#include <algorithm>
#include <fstream>
#include <set>
#include <sstream>

#include "posix/process.h"
#include "tests/shell/jobs/random_moment.h"
#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

using Launch = PromptTest;

std::set<std::string> LinesWith(const std::string& text, const std::string& marker) {
  std::set<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) {
    if (line.starts_with(marker)) lines.insert(line);
  }
  return lines;
}

bool AnyStoppedIn(const Terminal& terminal) {
  return std::ranges::any_of(ProcessesInSession(terminal.session()),
                             [](const auto& process) { return IsStopped(process.pid); });
}

TEST_P(Launch, StagesShareAGroupThoughTheFirstExitsAtOnce) {
  const std::string shells = "group=" + std::to_string(shell().value());
  for (int round = 0; round < 100; ++round) {
    const std::string line = "true | job_tool group | /bin/true | job_tool group";
    const auto groups = LinesWith(Run(round % 2 == 0 ? line : line + " & wait"), "group=");
    ASSERT_EQ(groups.size(), 1);
    ASSERT_NE(*groups.begin(), shells);
  }
}

TEST_P(Launch, BackgroundStageNeverGetsWaitingInput) {
  constexpr int kRounds = 100;
  for (int round = 0; round < kRounds; ++round) {
    terminal.Type("cat >>stolen | true & wait; kill -9 %%\necho ke''pt\n");
    Await("kept\n");
    AwaitPrompt();
  }
  EXPECT_EQ(ReadFile(home.Path("stolen")), "");
}

TEST_P(Launch, SignalRightAfterABackgroundLaunchIsNotTakenForAKey) {
  for (int round = 0; round < 100; ++round) {
    ASSERT_THAT(Run("sleep 100 | sleep 100 & kill -INT %1; wait %1; echo status $?"),
                HasSubstr("status 130\n"));
  }
}

TEST_P(Launch, FailedExecIsNamedAndTheOtherStagesRun) {
  home.Write("plain", "");
  home.WriteExecutable("orphan", "#!/no/such/interpreter\n");
  EXPECT_EQ(Run("nothing | /bin/echo ran >out; cat out"), "gnosh: nothing: not found\nran\n");
  EXPECT_EQ(Run("true | nothing 2>/dev/null; echo $?"), "127\n");
  EXPECT_EQ(Run("./plain; echo $?"), "gnosh: ./plain: Permission denied\n126\n");
  home.WriteExecutable("corrupt", "\177ELF and junk");
  EXPECT_EQ(Run("./corrupt; echo $?"), "gnosh: ./corrupt: Exec format error\n126\n");
  EXPECT_EQ(Run("./orphan"), "gnosh: ./orphan: its interpreter was not found\n");
  EXPECT_TRUE(ShellHasTerminal());
}

TEST_P(Launch, ShellRecoversFromAChildThatTakesTheTerminalAndDies) {
  EXPECT_EQ(Run("job_tool take-terminal die"), "Killed\n");
  EXPECT_TRUE(ShellHasTerminal());

  // The rest of the job must get the terminal back, or no key could end it.
  Enter("sleep 100 | job_tool take-terminal ready die");
  Await(kToolIsUp);
  AwaitForeground("sleep", 1);
  Press(kCtrlC);

  Run("mkfifo go");
  StartBackground("job_tool take-terminal die <go");
  std::ofstream(home.Path("go")).close();
  ASSERT_TRUE(Eventually([&] { return ProcessCount() == 1 && ShellHasTerminal(); }));
  terminal.Type("echo fi''ne\n");
  Await("fine\n");
}

TEST_P(Launch, FgContinuesAJobThatLeftTheSessionAndWaits) {
  const posix::Pid tool = StartBackground("true | job_tool new-session stop ready wait");
  AwaitNotice("Stopped");
  Enter("fg");
  Await(kToolIsUp);
  EXPECT_THAT(Press(kCtrlZ), HasSubstr("Stopped"));
  EXPECT_TRUE(IsStopped(tool));
  Enter("fg");
  ASSERT_TRUE(Eventually([&] { return !IsStopped(tool); }));
  Press(kCtrlC);
  EXPECT_EQ(Number("$?"), 128 + SIGINT);
}

TEST_P(Launch, TheFirstStageAlwaysLeads) {
  for (int round = 0; round < 100; ++round) {
    const std::string line = "job_tool pid | job_tool group | true | job_tool group";
    const std::string output = Run(round % 2 == 0 ? line : line + " & wait");
    const std::string first = LinesWith(output, "pid=").begin()->substr(4);
    ASSERT_THAT(LinesWith(output, "group="), testing::ElementsAre("group=" + first));
  }
}

// A key may arrive before the line is read, or before there is a process to hear it. Then it has
// no effect, and the test presses it again. What may never happen is half a job hearing it.
TEST_P(Launch, KeysAtRandomMomentsNeverHangTheShell) {
  const std::string lines[] = {
      "sleep 100",
      "sleep 100 | sleep 100 | sleep 100",
      "sleep 100 | cat | cat | cat | cat | cat | cat | cat",
      "true | sleep 100 | (cat; cat)",
      "sleep 100 | cat & fg",
  };
  const std::string_view keys[] = {kCtrlZ, kCtrlC, kCtrlBackslash};
  Run("stty noflsh");  // Or a late key could discard the prompt on its way to the screen.
  RandomMoments moments;
  SCOPED_TRACE(moments.Describe());
  for (int round = 0; round < 300; ++round) {
    const std::string& line = lines[moments.Below(std::size(lines))];
    const std::string_view key = keys[moments.Below(std::size(keys))];
    SCOPED_TRACE(line + " with key " + std::to_string(key[0]));
    Enter(line);
    moments.Pass(std::chrono::microseconds(2500));
    terminal.Type(key);
    const Deadline deadline;
    while (!terminal.Expect(kPrompt, Deadline(std::chrono::milliseconds(20)))) {
      ASSERT_FALSE(deadline.passed()) << terminal.Output();
      if (!AnyStoppedIn(terminal)) terminal.Type(key);
    }
    const std::string marker = std::to_string(round);
    terminal.Type("kill -9 %1 2>&-; wait; echo round''" + marker + "\n");
    Await("round" + marker + "\n");
    AwaitPrompt();
    ASSERT_TRUE(ShellHasTerminal());
  }
}

RUN_UNDER_BOTH_MODELS(Launch);

}  // namespace
}  // namespace gno::test
