// After a launch no program can tell the two models apart, nor gnosh from bash.
#include "posix/process.h"
#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

struct RealProgram {
  const char* name;
  void (*use)(ShellSession& shell);
};

bool Runs(ShellSession& shell, const std::string& name) {
  return std::ranges::any_of(
      ProcessesInSession(shell.terminal.session()),
      [&](const auto& process) { return process.live() && ProcessName(process.pid) == name; });
}

void ExpectEnds(ShellSession& shell, const std::string& name) {
  EXPECT_TRUE(Eventually([&] { return !Runs(shell, name); })) << name << " lives on";
}

void StopAndResume(ShellSession& shell, const std::string& line, std::string_view stop,
                   std::string_view quit) {
  shell.home.Write("file", "first line\n");
  shell.Enter(line);
  shell.Await("first line");
  EXPECT_THAT(shell.Press(stop), HasSubstr("Stopped"));
  shell.Enter("fg");
  shell.Await("first line");
  shell.Press(quit);
  EXPECT_THAT(shell.Run("jobs"), Not(HasSubstr("Stopped")));
}

void UseNestedShell(ShellSession& shell, const std::string& command) {
  shell.Run(command);
  const int inner = shell.Number("$$");
  shell.StartForeground("sleep 100", "sleep");
  EXPECT_THAT(shell.Press(kCtrlZ), HasSubstr("Stopped"));
  shell.StartForeground("fg", "sleep");
  shell.Press(kCtrlC);
  EXPECT_THAT(shell.Run("kill -STOP $$"), HasSubstr("Stopped"));
  shell.Run("fg");
  EXPECT_EQ(shell.Number("$$"), inner);
  EXPECT_THAT(shell.Run("exit"), MatchesRegex("(exit\n)?"));
  EXPECT_TRUE(shell.ShellHasTerminal());
}

const RealProgram kRealPrograms[] = {
    {"TimeoutAsTheFirstStageReads",
     [](ShellSession& shell) {
       shell.StartForeground("timeout 100 cat | cat", "cat", 2);
       shell.terminal.Type("text\n");
       shell.Await("text\ntext\n");
       shell.Press(kCtrlD);
     }},
    {"TimeoutBeforeAPagerHearsTheKey",
     [](ShellSession& shell) {
       shell.Enter("timeout 100 sh -c 'seq 100; exec sleep 100' | less");
       shell.Await("23\n");
       shell.AwaitForeground("sleep", 1);
       shell.terminal.Type(kCtrlC);
       ExpectEnds(shell, "sleep");
       // less drops keys that come while it handles the signal.
       EXPECT_TRUE(Eventually([&] {
         shell.terminal.Type("q");
         return bool{shell.terminal.Expect(kPrompt, Deadline(std::chrono::milliseconds(100)))};
       }));
     }},
    {"TimeoutStopsAndResumes",
     [](ShellSession& shell) {
       shell.StartForeground("timeout 100 sleep 100", "sleep");
       EXPECT_THAT(shell.Press(kCtrlZ), HasSubstr("Stopped"));
       shell.StartForeground("fg", "sleep");
       shell.Press(kCtrlC);
     }},
    {"TheLastPidNamesASimpleJobsGroup",
     [](ShellSession& shell) {
       shell.StartBackground("sleep 100");
       EXPECT_THAT(shell.Run("kill -- -$!; wait $!; echo status $?"), HasSubstr("status 143"));
     }},
    {"JobsPNamesAPipelinesGroup",
     [](ShellSession& shell) {
       shell.StartBackground("sleep 100 | sleep 100");
       shell.Run("jobs -p >ids; kill -- -$(cat ids)");
       ExpectEnds(shell, "sleep");
     }},
    {"AScriptEndsItsOwnGroup",
     [](ShellSession& shell) {
       EXPECT_THAT(shell.Run("bash -c 'sleep 100 & kill -- -$$'"), HasSubstr("Terminated"));
       ExpectEnds(shell, "sleep");
     }},
    {"SetsidForksAndReturns",
     [](ShellSession& shell) {
       shell.Run("mkfifo go; setsid sh -c 'read line <go'");
       shell.Run("echo >go");
     }},
    {"SetpgrpLeavesAProgramInFront",
     [](ShellSession& shell) {
       EXPECT_EQ(shell.Run("job_tool own-group in-front"), "in front\n");
       EXPECT_EQ(shell.Run("job_tool own-group in-front | cat"), "in front\n");
     }},
    {"AProgramTakesTheTerminalAndExits",
     [](ShellSession& shell) {
       EXPECT_EQ(shell.Run("job_tool take-terminal in-front"), "in front\n");
       EXPECT_TRUE(shell.ShellHasTerminal());
     }},
    {"WrappersPassTheKeyOn",
     [](ShellSession& shell) {
       for (const std::string wrapper : {"env", "nice", "stdbuf -oL", "flock .", "echo | xargs"}) {
         shell.StartForeground(wrapper + " sleep 100", "sleep");
         shell.Press(kCtrlC);
         ExpectEnds(shell, "sleep");
       }
     }},
    {"MakeStopsWithItsRecipes",
     [](ShellSession& shell) {
       shell.home.Write("Makefile", "all: a b\na b:\n\t@sleep 100\n");
       const posix::Pid recipe = shell.StartForeground("make -j2", "sleep", 2).front();
       EXPECT_THAT(shell.Press(kCtrlZ), HasSubstr("Stopped"));
       EXPECT_TRUE(Eventually([&] { return IsStopped(recipe); }));
       shell.StartForeground("fg", "sleep", 2);
       shell.Press(kCtrlC);
     }},
    {"Less", [](ShellSession& shell) { StopAndResume(shell, "less file", kCtrlZ, "q"); }},
    {"LessAfterAPipe",
     [](ShellSession& shell) { StopAndResume(shell, "cat file | less", kCtrlZ, "q"); }},
    {"Vi",
     [](ShellSession& shell) { StopAndResume(shell, "vim.tiny -u NONE file", kCtrlZ, ":q\r"); }},
    {"NestedDash", [](ShellSession& shell) { UseNestedShell(shell, "dash -i"); }},
    {"NestedBash",
     [](ShellSession& shell) { UseNestedShell(shell, "bash --norc --noediting -i"); }},
};

using RealPrograms = testing::TestWithParam<std::tuple<RealProgram, std::string>>;

TEST_P(RealPrograms, Work) {
  const auto& [program, model] = GetParam();
  ShellSession shell(model);
  Program start = shell.Shell();
  if (model == "bash") start.argv = {"bash", "--norc", "--noediting", "-i"};
  shell.Start(start);
  program.use(shell);
}

INSTANTIATE_TEST_SUITE_P(Table, RealPrograms,
                         testing::Combine(testing::ValuesIn(kRealPrograms),
                                          testing::Values("gno", "posix", "bash")),
                         [](const auto& row) {
                           return std::get<0>(row.param).name + ("_" + std::get<1>(row.param));
                         });

}  // namespace
}  // namespace gno::test
