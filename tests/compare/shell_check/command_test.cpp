// The command line, the reports, and what is left when it is over.
#include <gmock/gmock.h>

#include <filesystem>

#include "posix/process.h"
#include "tests/compare/shell_check/support.h"
#include "tests/harness/processes.h"
#include "tests/harness/temp_dir.h"

namespace gno::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

TEST(ShellCommand, BadInputIsAnErrorThatNamesItsCause) {
  const TempDir directory;
  const std::string script = directory.WriteExecutable("script", "#!/no/such/interpreter\n");
  const std::pair<std::string, std::string> cases[] = {
      {"", "needs a command"},
      {"-- dash --", "needs a command"},
      {"dash", "shell -- dash"},
      {"--seed 1 -- dash", "'--seed'"},
      {"--format html -- dash", "text or json"},
      {"--width=5 -- dash", "from 40 to 1000"},
      {"--only", "needs a value"},
      {"--only stop,nothing -- dash", "'nothing'"},
      {"--list -- dash", "takes no command"},
      {"-- dash -- no-such-shell", "'no-such-shell': it is not in PATH"},
      {"-- /", "Is a directory"},
      {"-- " + directory.Write("text", ""), "Permission denied"},
      {"-- " + script, "script': No such file"},
  };
  for (const auto& [arguments, cause] : cases) {
    const Outcome outcome = RunShellCheck(arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

TEST(ShellCommand, EachShellHasItsOwnWordsAndItsOwnItem) {
  const Outcome outcome =
      RunProgram({.argv = {kCompare, "--format", "json", "shell", "--only=stop", "--", kToyShell,
                           "--help", "--", kToyShell, "no-wuntraced"}});
  EXPECT_EQ(outcome.status, 1);
  const std::vector<ShellVerdicts> shells = ParseVerdicts(outcome.out);
  ASSERT_EQ(shells.size(), 2);
  EXPECT_EQ(shells[0].shell, std::string(kToyShell) + " --help");
  EXPECT_EQ(shells[0].With("pass"), Names{"stop"});
  EXPECT_EQ(shells[1].With("fail"), Names{"stop"});
  for (const ShellVerdicts& shell : shells) {
    EXPECT_THAT(shell.checks.at("stop").at("did"), HasSubstr("typed `probe-a`; pressed ^Z"));
    EXPECT_THAT(shell.checks.at("stop").at("saw"), HasSubstr("probe-a is stopped"));
  }
}

TEST(ShellCommand, TextHasOneTableAndExplainsEachFailure) {
  const Outcome outcome =
      RunShellCheck("--width 200 --only stop,stop-signal -- dash -- toy no-wuntraced");
  EXPECT_THAT(outcome.out,
              ContainsRegex("stop +POSIX +pass +FAIL\nstop-signal +POSIX +pass +skip\n"));
  for (const char* part :
       {"Did:", "Saw: expected that the shell has the terminal", "POSIX requires it",
        "How:", "stop has to pass first: stop-signal", "dash: 2 passed, 0 failed"}) {
    EXPECT_THAT(outcome.out, HasSubstr(part));
  }
  EXPECT_THAT(RunShellCheck("--verbose --only own-group -- toy").out, HasSubstr("Why:"));
}

TEST(ShellCommand, ATimelineHasTheCallsInTheirOrder) {
  if (!Untraceable({"race-"}).empty()) GTEST_SKIP() << "this host or build cannot trace";
  const ShellVerdicts raced = CheckShell("--only race-child-setpgid -- toy no-child-setpgid");
  EXPECT_THAT(raced.checks.at("race-child-setpgid").at("timeline"),
              ContainsRegex("shell: fork\\(\\) = probe-a\n.*shell: \\(is held.*"
                            "probe-a: exec\\(\"probe-a\"\\) = 0\n.*"
                            "shell: setpgid\\(probe-a, probe-a\\) = EACCES\n"));
  const ShellVerdicts hung = CheckShell("--only stop -- toy no-wuntraced");
  EXPECT_THAT(hung.checks.at("stop").at("timeline"),
              ContainsRegex("waitpid\\(-1, 0\\), which has not returned.*is stopped by SIGTSTP"));
}

TEST(ShellCommand, WithoutTracingOnlyTheRacesAreSkipped) {
  const ShellVerdicts verdicts =
      CheckShell("--no-trace --only stop,modes-fg,race-fg -- toy fg-no-modes");
  EXPECT_EQ(verdicts.With("pass"), Names{"stop"});
  EXPECT_EQ(verdicts.With("fail"), Names{"modes-fg"});
  EXPECT_THAT(verdicts.checks.at("race-fg").at("reason"), HasSubstr("--no-trace"));
}

TEST(ShellCommand, TheManualNamesEveryCheck) {
  const std::string page = ReadFile(GNO_SOURCE_DIR "/docs/shell-check.md");
  for (const auto& [name, fields] : ListedChecks()) {
    EXPECT_THAT(page, HasSubstr("`" + name + "`"));
    for (const char* field : {"expects", "why", "how"})
      EXPECT_TRUE(fields.at(field).ends_with('.'));
  }
}

TEST(ShellCommand, TheShellHasAScratchHome) {
  const TempDir home;
  home.Write(".bashrc", "exit\n");
  home.Write("env", "exit\n");
  const Outcome outcome = RunShellCheck(
      "--only exit-terminal -- bash -- dash",
      {"HOME=" + home.path(), "ENV=" + home.Path("env"), "HISTFILE=" + home.Path("history")});
  EXPECT_EQ(outcome.status, 0) << outcome.out;
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(home.path()), {}), 2);
}

// The harness fails a test that leaves a process behind.
TEST(WildShell, FailsOneCheckAndLeavesNothing) {
  // Where orphans cannot be adopted, one that leaves the session as well is out of sight.
  const std::string escape = Untraceable({"race-"}).empty() ? "" : " stays-in-session";
  for (const std::string& shell :
       {"toy crashes" + escape, "toy hangs" + escape, "toy floods" + escape, std::string("true"),
        std::string("cat")}) {
    const TempDir scratch;
    const Outcome outcome =
        RunShellCheck("--format json -- " + shell, {"TMPDIR=" + scratch.path()});
    EXPECT_EQ(outcome.status, 1) << shell;
    const ShellVerdicts verdicts = ParseVerdicts(outcome.out).at(0);
    EXPECT_EQ(verdicts.With("fail"), Names{"runs-command"}) << shell;
    EXPECT_EQ(verdicts.With("pass"), Names{}) << shell;
    EXPECT_THAT(verdicts.Complaints(), Not(HasSubstr("\033")));
    EXPECT_TRUE(std::filesystem::is_empty(scratch.path()));
  }
}

TEST(WildShell, IsClearedAwayEvenIfTheCheckerIsKilled) {
  const TempDir directory;
  const std::string started = directory.Path("started");
  const posix::Pid checker = *posix::Fork();
  if (checker == posix::Pid()) {
    Exec({.argv = {kCompare, "shell", "--", "sh", "-c",
                   "trap '' HUP; : >" + started + "; while :; do :; done"}});
  }
  EXPECT_TRUE(Eventually([&] { return std::filesystem::exists(started); }));
  EXPECT_TRUE(posix::Kill(checker, SIGKILL).ok());
  EXPECT_TRUE(Eventually(NoChildrenLeft));
}

}  // namespace
}  // namespace gno::test
