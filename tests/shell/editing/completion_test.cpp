#include "gno/shell/editing/completion.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <pwd.h>
#include <unistd.h>

#include "gno/shell/editing/partial_word.h"
#include "gno/shell/editing/wide_text.h"
#include "tests/harness/program.h"
#include "tests/harness/temp_dir.h"

namespace gno::shell {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class Completing : public testing::Test, public CompletionSource {
 protected:
  Completing() {
    for (const char* name : {"notes.txt", "notable/inner", ".hidden", "bin/frobdata"}) {
      home_.Write(name, "");
    }
    for (const char* name : {"bin/frobnicate", "bin/export", "more/frobnicate", "more/expand"}) {
      home_.WriteExecutable(name, "");
    }
    EXPECT_EQ(chdir(home_.path().c_str()), 0);
  }
  ~Completing() override { EXPECT_EQ(chdir("/"), 0); }

  std::vector<std::string> BuiltinNames() const override { return {"export", "fg"}; }
  std::vector<std::string> JobSpecs() const override { return {"%1", "%2", "%sleep"}; }
  std::string Variable(std::string_view name) const override {
    if (name == "PATH") return home_.Path("bin") + ":/missing:" + home_.Path("more");
    return name == "HOME" ? home_.path() : "";
  }

  std::string Inserted(const std::string& line) { return Complete(line, *this).insertion; }
  std::vector<std::string> Choices(const std::string& line) {
    return Complete(line, *this).choices;
  }

  test::TempDir home_;
};

TEST_F(Completing, CommandsComeFromBuiltinsAndPath) {
  EXPECT_THAT(Choices("ex"), ElementsAre("expand", "export"));
  EXPECT_EQ(Inserted("ex"), "p");
  EXPECT_EQ(Inserted("fr"), "obnicate ");
  EXPECT_EQ(Inserted("./bin/fr"), "obnicate ");
  EXPECT_EQ(Inserted("no"), "table/");
}

TEST_F(Completing, KnowsWhereACommandStarts) {
  for (const std::string before : {"a | ", "a;", "a && ", "(", "echo \"$(", "if ! ", "a\n",
                                   "X=1 Y=2 ", ">out ", "2>&1 ", "while a; do "}) {
    EXPECT_EQ(Inserted(before + "fr"), "obnicate ") << before;
  }
  for (const std::string before :
       {"a ", "a if ", "a '|' ", "a \\; ", "a $(b) ", "a >", "< ", "X=", "a --in=", "a 2>&1 "}) {
    EXPECT_EQ(Inserted(before + "note"), "s.txt ") << before;
  }
}

TEST_F(Completing, Files) {
  EXPECT_THAT(Choices("cat "), ElementsAre("bin/", "more/", "notable/", "notes.txt"));
  EXPECT_EQ(Inserted("cat ."), "hidden ");
  EXPECT_EQ(Inserted("cat notable/"), "inner ");
  EXPECT_EQ(Inserted("cd no"), "table/");
  EXPECT_EQ(Inserted("cd .."), "/");
  EXPECT_THAT(Choices("cat missing/"), IsEmpty());
  EXPECT_THAT(Choices("cat # no"), IsEmpty());
}

TEST_F(Completing, ExpandsTildesAndVariables) {
  for (const std::string home : {"~", "$HOME", "${HOME}", "\"$HOME\""}) {
    EXPECT_EQ(Inserted("cat " + home + "/note"), "s.txt ") << home;
  }
  EXPECT_THAT(Choices("cat '~'/note"), IsEmpty());
  EXPECT_THAT(Choices("cat '$HOME'/note"), IsEmpty());
  EXPECT_EQ(FindPartialWord("cat ~root/x", *this).text,
            getpwnam("root")->pw_dir + std::string("/x"));
}

TEST_F(Completing, JobSpecs) {
  EXPECT_THAT(Choices("kill %"), ElementsAre("%1", "%2", "%sleep"));
  EXPECT_EQ(Inserted("kill %s"), "leep ");
  EXPECT_EQ(Inserted("fg "), "%");
}

TEST_F(Completing, ShReadsAQuotedNameBackExactly) {
  const std::string name = "odd \t\n'\"\\$x`*?[a];&|<>(){}#~!é\xff";
  home_.Write(name, "");
  for (const std::string start : {"od", "'od", "\"od", "odd\\ ", "odd\\", "'o'd"}) {
    const std::string line = "printf %s " + start;
    EXPECT_EQ(test::RunProgram({.argv = {"sh", "-c", line + Inserted(line)}}).out, name) << start;
  }
}

TEST_F(Completing, NeverInsertsHalfACharacter) {
  home_.Write("café", "");
  home_.Write("cafè", "");
  EXPECT_EQ(Inserted("cat c"), "af");
}

TEST(ListOfChoices, RunsDownColumnsAndHidesControlCharacters) {
  const ScopedCharacterSet character_set;
  EXPECT_EQ(FormatChoices({"a", "日本", "c\033[m", "d"}, 14), "a     c?[m\n日本  d\n");
  EXPECT_EQ(FormatChoices({"too wide", "b"}, 4), "too wide\nb\n");
  EXPECT_THAT(FormatChoices(std::vector<std::string>(250, "x"), 80),
              testing::EndsWith("\nand 50 more\n"));
}

}  // namespace
}  // namespace gno::shell
