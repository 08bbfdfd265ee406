// What holds for both readers, then for each alone.
#include <csignal>

#include "gno/shell/editing/line_reader.h"
#include "posix/terminal.h"
#include "tests/harness/processes.h"
#include "tests/shell/editing/driven.h"

namespace gno::test {
namespace {

using shell::Line;
using testing::HasSubstr;
using testing::Not;

class EitherReader : public Driven, public testing::WithParamInterface<const char*> {};

TEST_P(EitherReader, ShowsAPlainLineOnceAndNothingElse) {
  Start({GetParam()});
  EXPECT_EQ(Enter("echo hello"), "echo hello");
  EXPECT_EQ(Enter(""), "");
  terminal_.Type(kCtrlD);
  EXPECT_EQ(terminal_.AwaitExit(), Line::kEndOfInput);
  EXPECT_EQ(terminal_.Output(), "$ echo hello\n<echo hello>\n$ \n<>\n$ \n");
}

TEST_P(EitherReader, ControlCCancelsTheLineAndNotTheNext) {
  Start({GetParam()});
  for (const std::string keys : {"plain", "x\177edited", "\022searching"}) {
    terminal_.Type(keys + "Z");
    ASSERT_TRUE(terminal_.Expect("Z"));
    terminal_.Type(kCtrlC);
    ASSERT_TRUE(terminal_.Expect("^C\n<cancelled>\n$ "));
    EXPECT_EQ(Enter("next"), "next");
  }
}

TEST_P(EitherReader, HangupDropsAHalfTypedLine) {
  Start({GetParam()});
  terminal_.Type("rm -r");
  ASSERT_TRUE(terminal_.Expect("rm -r"));
  terminal_.HangUp();
  EXPECT_EQ(terminal_.AwaitExit(), Line::kHungUp);
  EXPECT_EQ(ReadFile(directory_.Path("history")), "");
}

TEST_P(EitherReader, LeavesTheModesAsItFoundThem) {
  termios wanted = terminal_.Modes();
  wanted.c_iflag &= ~tcflag_t{ICRNL | IXON};
  wanted.c_oflag &= ~tcflag_t{ONLCR};
  wanted.c_lflag = (wanted.c_lflag | TOSTOP) & ~tcflag_t{ECHOE | IEXTEN | ISIG};
  wanted.c_cc[VINTR] = '\030';
  wanted.c_cc[VMIN] = 7;
  ASSERT_TRUE(posix::Tcsetattr(terminal_.slave(), wanted).ok());
  Start({GetParam()});
  terminal_.Type("ax\177\n");
  ASSERT_TRUE(terminal_.Expect("<a>\n$ "));
  terminal_.Type(kCtrlD);
  ASSERT_EQ(terminal_.AwaitExit(), Line::kEndOfInput);
  const termios left = terminal_.Modes();
  EXPECT_EQ(left.c_iflag, wanted.c_iflag);
  EXPECT_EQ(left.c_oflag, wanted.c_oflag);
  EXPECT_EQ(left.c_lflag, wanted.c_lflag);
  EXPECT_THAT(left.c_cc, testing::ElementsAreArray(wanted.c_cc));
}

TEST_P(EitherReader, HonoursNoEcho) {
  Start({GetParam()});
  Enter("!stty -echo");
  terminal_.Type("secret\r");
  ASSERT_TRUE(terminal_.Expect("<secret>\n$ "));
  EXPECT_EQ(terminal_.skipped(), "\n");
  Enter("!stty echo");
  terminal_.Type("shown");
  EXPECT_TRUE(terminal_.Expect("shown"));
}

TEST_P(EitherReader, CanRepairATerminalLeftRaw) {
  Start({GetParam()});
  Enter("!stty raw -echo min 0");
  EXPECT_EQ(Enter("!stty sane"), "!stty sane");
  EXPECT_EQ(Enter("ax\177"), "a");
}

TEST_P(EitherReader, NoticeKeepsTheHalfTypedLine) {
  Start({GetParam()});
  terminal_.Type("half");
  ASSERT_TRUE(terminal_.Expect("half"));
  ASSERT_EQ(kill(terminal_.leader().value(), SIGUSR1), 0);
  ASSERT_TRUE(terminal_.Expect("\n[1] Done\n$ "));
  EXPECT_EQ(Enter(" done"), "half done");
}

TEST_P(EitherReader, KeepsItsDescriptorsOutOfTheWay) {
  Start({GetParam()});
  terminal_.Type("!exec ls -m /proc/self/fd\r");
  EXPECT_TRUE(terminal_.Expect("\n0, 1, 2, 3\n$ "));
  EXPECT_THAT(OpenDescriptors(terminal_.leader()), testing::UnorderedElementsAre(0, 1, 2, 10, 11));
}

INSTANTIATE_TEST_SUITE_P(Terminals, EitherReader, testing::Values("TERM=xterm", "TERM=dumb"));

using EditingReader = Driven;

TEST_F(EditingReader, NoticeRedrawsThePromptAndTheLine) {
  Start({"PROMPT=top\n$ "});
  for (const char* keys : {"ab", "\177b"}) {
    terminal_.Type(keys);
    ASSERT_TRUE(terminal_.Expect("ab"));
    ASSERT_EQ(kill(terminal_.leader().value(), SIGUSR1), 0);
    ASSERT_TRUE(terminal_.Expect("[1] Done\ntop\n$ ab"));
  }
}

TEST_F(EditingReader, FollowsAResize) {
  Start();
  const std::string text(30, 'x');
  terminal_.Type("\001" + text);
  ASSERT_TRUE(terminal_.Expect(text));
  terminal_.Resize(24, 20);
  ASSERT_TRUE(terminal_.Expect("\n\033[J$ "));
  terminal_.Type("\001");
  EXPECT_TRUE(terminal_.Expect("\033[A"));  // The start of the line is now a row up.
  EXPECT_EQ(Enter("y"), "y" + text);
}

TEST_F(EditingReader, WorksOnATerminalThatIsNotTheControllingOne) {
  terminal_.Start({.argv = {"setsid", "--wait", kDriver}, .environment = {"TERM=vt100"}});
  ASSERT_TRUE(terminal_.Expect("$ "));
  EXPECT_EQ(Enter("b\001a"), "ab");
  terminal_.Type(kCtrlD);
  EXPECT_EQ(terminal_.AwaitExit(), Line::kEndOfInput);
}

class PlainReader : public Driven, public testing::WithParamInterface<const char*> {};

TEST_P(PlainReader, WritesNoEscapesAndChangesNoMode) {
  Launch({GetParam(), "PROMPT=\033[1mbold\033(B\033[m$ "});
  ASSERT_TRUE(terminal_.Expect("bold$ "));
  EXPECT_EQ(terminal_.skipped(), "");
  EXPECT_NE(terminal_.Modes().c_lflag & ICANON, 0U);
  EXPECT_EQ(Enter("a\tb"), "a\\x09b");
  EXPECT_THAT(terminal_.Output(), Not(HasSubstr("\033")));
}

INSTANTIATE_TEST_SUITE_P(Terminals, PlainReader,
                         testing::Values("TERM=dumb", "TERM=no-such-type", "TERM=", "TERM"));

TEST(PipedInput, LeavesTheRestToAJobAndNeedsNoLastNewline) {
  const Outcome outcome = RunProgram({.argv = {kDriver}, .environment = {"TERM=xterm"}},
                                     "!read x; echo got $x\ndata\nlast");
  EXPECT_EQ(outcome.out, "<!read x; echo got $x>\ngot data\n<last>\n");
  EXPECT_EQ(outcome.err, "$ $ $ ");
  EXPECT_EQ(outcome.status, Line::kEndOfInput);
}

TEST(UnreadableInput, IsAnError) {
  const Outcome outcome = RunProgram({.argv = {"sh", "-c", "exec \"$0\" </", kDriver}});
  EXPECT_EQ(outcome.out, "<EISDIR>\n");
  EXPECT_EQ(outcome.status, Line::kFailed);
}

}  // namespace
}  // namespace gno::test
