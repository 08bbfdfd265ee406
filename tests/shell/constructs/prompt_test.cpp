// What a user of other shells tries first.
#include <filesystem>

#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

class AtThePrompt : public ShellTest {
 protected:
  bool Ran() const { return std::filesystem::exists(home.Path("ran")); }
};
RUN_UNDER_BOTH_MODELS(AtThePrompt);

TEST_P(AtThePrompt, NoLineOfABadCommandRuns) {
  Start();
  for (const std::string paste : {
           "cat >notes <<EOF\ntouch ran\nEOF\n",
           "cat <<EOF <(a)\ntouch ran\nEOF\n",
           "cat ) <<-'EOF'\ntouch ran\n\tEOF\n",
           "cat <<EOF\n${a/b/c}\ntouch ran\nEOF\n",
           "if [[ a ]]; then\ntouch ran\nfi\n",
           "if true; then )\ntouch ran\nfi\n",
           "function f {\ntouch ran\n}\n",
           "f() {\necho ${a:1}\ntouch ran\n}\n",
           "a=(\ntouch ran\n)\n",
           "[[ a ]] &&\ntouch ran\n",
           "alias h='g; g' g='cat <<E'\n[[ a ]]; h\nE\ntouch ran\nE\n",
       }) {
    terminal.Type(paste + "echo o''ver\n");
    Await("over\n");
    AwaitPrompt();
    ASSERT_FALSE(Ran()) << paste;
  }
  EXPECT_EQ(ReadFile(home.Path("notes")), "touch ran\n");
}

TEST_P(AtThePrompt, ErrorsCountLinesFromTheCommandAndCanBeLeft) {
  Start();
  Run("true");
  EXPECT_THAT(Run("if then"), testing::StartsWith("gnosh: line 1, column 4: "));
  Enter("while true; do");
  Await("> ");
  Enter("[[ a ]]");
  EXPECT_THAT(Await("skipping the rest"), HasSubstr("line 2, column 1: "));
  Await("> ");
  Press(kCtrlC);
  EXPECT_EQ(Run("echo fine"), "fine\n");
}

TEST_P(AtThePrompt, StartupFilesRunInOrder) {
  home.Write(".profile", "order=profile ENV='$HOME/env' PS1='ready> '\n");
  home.Write("env", "order=$order,env; return; order=no\n");
  home.Write(".gnoshrc", "order=$order,rc\n");
  EXPECT_EQ(RunProgram(Shell({"-lc", "echo $order"})).out, "profile\n");
  EXPECT_EQ(RunProgram(Shell({"-c", "echo $order"})).out, "\n");
  Start(Shell({"-l"}));
  EXPECT_EQ(Run("echo $order"), "profile,env,rc\n");
}

TEST_P(AtThePrompt, HistoryLists) {
  Start();
  Run("echo a");
  EXPECT_EQ(Run("history | cat"), "    1  echo a\n    2  history | cat\n");
  EXPECT_EQ(Run("history 1"), "    3  history 1\n");
}

TEST_P(AtThePrompt, JobsGoByShortNames) {
  Start();
  StartBackground("sleep 100");
  for (const std::string command : {"%1", "fg 1", "%sleep", "%"}) {
    StartForeground(command, "sleep");
    EXPECT_THAT(Press(kCtrlZ), HasSubstr("[1] + Stopped")) << command;
  }
  EXPECT_EQ(Run("%1 &"), "[1] sleep 100\n");
  EXPECT_THAT(Run("jobs 1"), HasSubstr("Running"));
  EXPECT_EQ(Run("%2"), "gnosh: fg: %2: no such job\n");
}

TEST_P(AtThePrompt, EditsWithTheKeysOfVi) {
  Start();
  Run("set -o vi");
  for (const auto& [keys, output] :
       {std::pair("echo one two\033bcwthree\n", "\none three\n"),
        std::pair("\033k0wdwA!\n", "\nthree!\n"), std::pair("\033/one\n\n", "\none three\n"),
        std::pair("echo ab\033[D\033[Dxy\033[C\033[Cz\n", "\nxyabz\n"),
        std::pair("\033[A more\033[5~!\n", "\nxyabz more!\n"),
        std::pair("xcho a\033[H\033[3~e\033OFb\n", "\nab\n"),
        std::pair("echo abc\033\033[Dx\n", "\nac\n")}) {
    terminal.Type(keys);
    Await(output);
    AwaitPrompt();
  }
  Run("set -o emacs");
  terminal.Type("cho back\001e\n");
  Await("\nback\n");
}

TEST_P(AtThePrompt, ALimitOnFilesStopsOnlyTheHistory) {
  Start();
  EXPECT_THAT(Run("ulimit -f 0"), HasSubstr("cannot write history file"));
  EXPECT_EQ(Run("echo alive"), "alive\n");
}

TEST_P(AtThePrompt, IgnoreeofKeepsTheShell) {
  Start();
  Run("set -o ignoreeof");
  EXPECT_THAT(Press(kCtrlD), HasSubstr("use `exit`"));
}

TEST_P(AtThePrompt, NamesOfFilesCannotCommandTheTerminal) {
  home.Write("x\033[1m/file", "");
  Start();
  EXPECT_THAT(Run("cd x*; pwd"), testing::EndsWith("/x^[[1m\n"));
}

}  // namespace
}  // namespace gno::test
