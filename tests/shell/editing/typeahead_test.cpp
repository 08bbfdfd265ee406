// Input that arrives before the prompt, or behind the line.
#include "gno/shell/editing/line_reader.h"
#include "posix/input.h"
#include "posix/terminal.h"
#include "tests/shell/editing/driven.h"

namespace gno::test {
namespace {

class Typeahead : public Driven {
 protected:
  // Types as a job ends, and waits for the kernel to echo the last of it.
  void TypeDuringJob(const std::string& keys, const std::string& echo) {
    terminal_.Type("!read gate\r");
    ASSERT_TRUE(terminal_.Expect("<!read gate>\n"));
    terminal_.Type("\r" + keys);
    ASSERT_TRUE(terminal_.Expect(echo));
  }

  // The kernel's echo of a paste is mixed into the output, so the history is the record.
  std::string LinesRead() {
    EXPECT_EQ(terminal_.AwaitExit(), shell::Line::kEndOfInput);
    const std::string file = ReadFile(directory_.Path("history"));
    return file.substr(file.find('\n') + 1);
  }
};

TEST_F(Typeahead, LinesAndControlDBeforeTheFirstPromptAreKept) {
  terminal_.Type("one\rtwo\r\004");
  Launch();
  EXPECT_EQ(LinesRead(), "one\ntwo\n");
  EXPECT_TRUE(terminal_.Expect("$ one\n<one>\n$ two\n<two>\n"));
}

TEST_F(Typeahead, JobsGetTheirOwnLinesAndControlD) {
  Start();
  TypeDuringJob("!head -n1 >a\rfirst\r!cat >b\rsecond\rthird\r\004last\r\004", "last\n");
  EXPECT_EQ(LinesRead(), "!read gate\n!head -n1 >a\n!cat >b\nlast\n");
  EXPECT_EQ(ReadFile(directory_.Path("a")), "first\n");
  EXPECT_EQ(ReadFile(directory_.Path("b")), "second\nthird\n");
}

TEST_F(Typeahead, HalfALineCanBeFinishedAndEdited) {
  Start();
  TypeDuringJob("half", "half");
  ASSERT_TRUE(terminal_.Expect("$ half"));
  EXPECT_EQ(Enter("\177t"), "halt");
}

TEST_F(Typeahead, EditingKeysWork) {
  Start();
  TypeDuringJob("b\001a\r", "a\n");
  EXPECT_EQ(NextLine(), "ab");
}

TEST_F(Typeahead, ControlDThatAChangeOfModeTurnedToNulStillEndsInput) {
  terminal_.Type("one\r\004x");
  ASSERT_TRUE(terminal_.Expect("x"));
  termios modes = terminal_.Modes();
  modes.c_lflag &= ~tcflag_t{ICANON};
  ASSERT_TRUE(posix::Tcsetattr(terminal_.slave(), modes).ok());
  Launch();
  EXPECT_EQ(LinesRead(), "one\n");
}

TEST_F(Typeahead, PasteLeavesAJobItsInput) {
  Start();
  terminal_.Type("!read x; echo \"$x\" >got\rfor the job\rfor the shell\r\004");
  EXPECT_THAT(LinesRead(), testing::EndsWith(">got\nfor the shell\n"));
  EXPECT_EQ(ReadFile(directory_.Path("got")), "for the job\n");
}

TEST_F(Typeahead, LongPasteOfManyLinesArrivesWhole) {
  std::string lines;
  for (int number = 0; number < 3000; ++number) {
    lines += (number % 7 == 0 ? "línea " : "line ") + std::to_string(number) + '\n';
  }
  Start();
  terminal_.Type(lines + "\004");
  EXPECT_EQ(LinesRead(), lines);
}

TEST_F(Typeahead, LineLongerThanTheKernelsQueueArrivesWhole) {
  Start();
  const std::string plain(50'000, 'x');
  EXPECT_EQ(Enter(plain), plain);
  EXPECT_EQ(Enter("y\177" + plain), plain);
}

TEST_F(Typeahead, LongLineBehindAnotherInAPasteArrivesWhole) {
  const std::string lines = "short\n" + std::string(10'000, 'x') + '\n';
  // As at a prompt, but the queue is full before the first line is read.
  const termios canonical = terminal_.Modes();
  termios raw = canonical;
  raw.c_lflag &= ~tcflag_t{ICANON | ECHO};
  ASSERT_TRUE(posix::Tcsetattr(terminal_.slave(), raw).ok());
  terminal_.Type(lines + "\004");
  ASSERT_TRUE(Eventually([&] { return *posix::QueuedInput(terminal_.slave()) > 4000; }));
  ASSERT_TRUE(posix::Tcsetattr(terminal_.slave(), canonical).ok());
  Launch();
  EXPECT_EQ(LinesRead(), lines);
}

TEST_F(Typeahead, NothingIsLostWhenKeysRaceWithThePrompt) {
  Start();
  std::string lines;
  for (int number = 0; number < 2000; ++number) {
    const std::string line = "line " + std::to_string(number);
    for (const char key : line + '\r') terminal_.Type({&key, 1});
    lines += line + '\n';
  }
  terminal_.Type(kCtrlD);
  EXPECT_EQ(LinesRead(), lines);
}

}  // namespace
}  // namespace gno::test
