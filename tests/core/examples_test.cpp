// The manual's three programs, as their opening comments describe them.
#include <gmock/gmock.h>

#include <csignal>

#include "tests/harness/terminal.h"

namespace gno::test {
namespace {

TEST(Example, PipelineConnectsItsStages) {
  Terminal terminal;
  terminal.Start({.argv = {GNO_BIN_DIR "/pipeline", "cat", "sort -r", "head -2"}});
  terminal.Type(std::string("a\nb\nc\n").append(kCtrlD));
  EXPECT_TRUE(terminal.Expect("c\nb\n"));
  EXPECT_EQ(terminal.AwaitExit(), 0);
}

TEST(Example, PipelineOutlivesTheKeyThatEndsItsStages) {
  Terminal terminal;
  terminal.Start({.argv = {GNO_BIN_DIR "/pipeline", "exec cat", "exec cat"}});
  terminal.Type("running\n");
  ASSERT_TRUE(terminal.Expect("running\nrunning\n"));
  terminal.Type(kCtrlC);
  EXPECT_TRUE(terminal.Expect("pipeline: ended by signal 2\n"));
  EXPECT_EQ(terminal.AwaitExit(), 128 + SIGINT);
}

TEST(Example, StopAndResume) {
  Terminal terminal;
  terminal.Start({.argv = {GNO_BIN_DIR "/stop_and_resume", "cat"}});
  terminal.Type("before\n");
  ASSERT_TRUE(terminal.Expect("before\nbefore\n"));
  terminal.Type(kCtrlZ);
  ASSERT_TRUE(terminal.Expect("Press Enter to resume.\n"));
  terminal.Type("\nafter\n");
  ASSERT_TRUE(terminal.Expect("after\nafter\n"));
  terminal.Type(kCtrlD);
  EXPECT_EQ(terminal.AwaitExit(), 0);
}

TEST(Example, NewTerminalHasItsCommandInTheForeground) {
  const std::string example = GNO_BIN_DIR "/new_terminal";
  const Outcome outcome = RunProgram({.argv = {example, "ps", "-o", "tty=,stat=,comm="}});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, testing::MatchesRegex("pts/[0-9]+ +R.?s\\+ +ps\r\n"));
}

}  // namespace
}  // namespace gno::test
