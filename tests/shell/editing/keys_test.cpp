#include <random>

#include "gno/shell/editing/line_reader.h"
#include "tests/shell/editing/driven.h"

namespace gno::test {
namespace {

using testing::HasSubstr;
using testing::Not;

using Keys = Driven;

TEST_F(Keys, MoveAndDelete) {
  Start();
  EXPECT_EQ(Enter("abx\177c"), "abc");
  EXPECT_EQ(Enter("bc\001a\005d"), "abcd");
  EXPECT_EQ(Enter("ac\033[Db\033[Cd"), "abcd");
  EXPECT_EQ(Enter("b\033[1~a\033[4~c\033[H0\033[F9"), "0abc9");
  EXPECT_EQ(Enter("xya\001\004\033[3~"), "a");
  EXPECT_EQ(Enter("one two\027three"), "one three");
  EXPECT_EQ(Enter("wrong\025right"), "right");
  EXPECT_EQ(Enter("one two\033[1;5D\013\001\031 "), "two one ");
  EXPECT_EQ(Enter("a\033[5~\033[200~b\033[201~"), "ab");
  EXPECT_EQ(Enter("a\026\033b"), "a\\x1bb");
}

TEST_F(Keys, EditTextThatWasTypedSlowly) {
  Start();
  for (const char* key : {"a", "b", "c"}) {
    terminal_.Type(key);
    ASSERT_TRUE(terminal_.Expect(key));
  }
  EXPECT_EQ(Enter("\177d"), "abd");
}

TEST_F(Keys, ControlDEndsInputOnlyOnAnEmptyLine) {
  Start();
  EXPECT_EQ(Enter("a\004b"), "ab");
  EXPECT_EQ(Enter("\033[3~x"), "x");
  terminal_.Type("a\177\004");
  EXPECT_EQ(terminal_.AwaitExit(), shell::Line::kEndOfInput);
}

TEST_F(Keys, ControlSpaceDoesNotEndInput) {
  Start();
  EXPECT_EQ(Enter(std::string("\0a", 2)), "a");
}

TEST_F(Keys, FollowStty) {
  Start();
  Enter("!stty erase '#' kill @ werase '^B' eof '^G'");
  EXPECT_EQ(Enter("\004no@ax#b word\002c"), "ab c");
  terminal_.Type("\007");
  EXPECT_EQ(terminal_.AwaitExit(), shell::Line::kEndOfInput);
}

TEST_F(Keys, RecallHistory) {
  directory_.Write("history", "#gnosh history 1\n#: if a\\nthen b\nends in\\ \nbad \xff byte\n");
  Start();
  EXPECT_EQ(Enter("\033[A\033[A\033[A"), "if a\\x0athen b");
  EXPECT_EQ(Enter("\020\020"), "bad \\xff byte");
  EXPECT_EQ(Enter("\020\020\020\020"), "ends in\\ ");
  EXPECT_EQ(Enter("draft\033[A\033[B"), "draft");
  EXPECT_EQ(Enter("ba\033p"), "bad \\xff byte");
}

TEST_F(Keys, SearchHistory) {
  directory_.Write("history", "make all\nls [日本\nmake test\npwd\n");
  Start();
  EXPECT_EQ(Enter("\022all"), "make all");
  EXPECT_EQ(Enter("\022tes\033[Fs"), "make tests");
  EXPECT_EQ(Enter("\022[日x\177"), "ls [\\xe6\\x97\\xa5\\xe6\\x9c\\xac");
  EXPECT_EQ(Enter("\022make\022"), "make all");
  EXPECT_EQ(Enter("draft\022pwd\a"), "draft");
  terminal_.Type("\022?");
  EXPECT_TRUE(terminal_.Expect("not"));
}

TEST_F(Keys, Complete) {
  directory_.Write("two words", "");
  Start({"PATH=/nowhere"});
  EXPECT_EQ(Enter("dis\t%s\ttw\t"), "disown %sleep two\\ words ");
}

TEST_F(Keys, TabListsChoicesAndKeepsTheLine) {
  directory_.Write("apple", "");
  directory_.Write("apricot/stone", "");
  Start();
  terminal_.Type("ls a\t\t");
  ASSERT_TRUE(terminal_.Expect("apple     apricot/\n$ ls ap"));
  EXPECT_EQ(Enter("r\t\t"), "ls apricot/stone ");
}

TEST_F(Keys, PastedTabsAreKept) {
  Start();
  EXPECT_EQ(Enter("\t\techo 'x\ty' \tz"), "\\x09\\x09echo 'x\\x09y' \\x09z");
}

TEST_F(Keys, ControlLRedrawsEveryRowOfThePrompt) {
  Start({"PROMPT=top\n$ "});
  terminal_.Type("abc\014");
  EXPECT_TRUE(terminal_.Expect("\033[2Jtop\n$ abc"));
}

TEST_F(Keys, ColourInThePromptTakesNoColumnsAndIsSwitchedOff) {
  Start({"PROMPT=\033]0;title\a\001\033[32m\002green$ \033[0m"});
  terminal_.Type("0123456789\001");
  ASSERT_TRUE(terminal_.Expect("\033[32mgreen$\033[0m 0123456789\033[8G"));
  EXPECT_THAT(terminal_.Output(), Not(HasSubstr("\001")));
}

TEST_F(Keys, MoveAboutInALineTallerThanTheScreen) {
  Start();
  const std::string text(3000, 'x');
  EXPECT_EQ(Enter(text + "\001\005" + text + "\001a"), "a" + text + text);
}

TEST_F(Keys, RandomKeysLeaveTheReaderWorking) {
  directory_.Write("history", "one\n#: two\\nrows\n" + std::string(3000, 'x') + "\n");
  terminal_.Resize(5, 20);
  Start({"PATH=/nowhere", "PROMPT=\033[1m$ "});
  // Not the keys that signal, stop output, end input or a line, or run a command.
  const std::string_view left_out = "\003\032\034\023\004\r\n!";
  std::mt19937 random(1);
  for (int round = 0; round < 100; ++round) {
    std::string keys;
    while (keys.size() < 200) {
      const auto key = static_cast<char>(random() % (random() % 2 == 0 ? 32 : 256));
      if (left_out.find(key) == std::string_view::npos) keys += key;
    }
    terminal_.Type(keys + "\a\a\r\r\r\025round " + std::to_string(round) + "\r");
    ASSERT_TRUE(terminal_.Expect("<round " + std::to_string(round) + ">\n\033[1m$ "));
  }
}

class Bytes : public Driven, public testing::WithParamInterface<const char*> {};

TEST_P(Bytes, Utf8IsEditedByTheCharacter) {
  Start({GetParam()});
  terminal_.Type("é日本\177");
  ASSERT_TRUE(terminal_.Expect("é日"));
  EXPECT_EQ(Enter(""), "\\xc3\\xa9\\xe6\\x97\\xa5");
}

TEST_P(Bytes, InvalidOnesAreKept) {
  Start({GetParam()});
  EXPECT_EQ(Enter("\xff \xe6\x97 \xc2\x85 \xed\xb2\x80 \xc3"),
            "\\xff \\xe6\\x97 \\xc2\\x85 \\xed\\xb2\\x80 \\xc3");
}

INSTANTIATE_TEST_SUITE_P(Locales, Bytes,
                         testing::Values("LC_ALL=C.UTF-8", "LC_ALL=C", "LC_ALL=xx_XX.missing"));

}  // namespace
}  // namespace gno::test
