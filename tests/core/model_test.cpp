// The model: who is signalled and who is stopped.
#include "tests/core/session.h"

namespace gno::test {
namespace {

IN_EVERY_POSITION(Model);

TEST_P(Model, KeysSignalTheTerminalsGroupAlone) {
  for (const auto& [key, signal] : {std::pair(kCtrlC, SIGINT), {kCtrlBackslash, SIGQUIT}}) {
    ASSERT_EQ(NewGroup(caller), 0);
    const Puppet first = ForkStage(caller);
    const Puppet last = ForkStage(caller);
    terminal.Type(key);
    EXPECT_EQ(caller.Reap(first), 128 + signal);
    EXPECT_EQ(caller.Reap(last), 128 + signal);
    ASSERT_EQ(TakeBack(caller), 0);
  }
}

char ReadByte() {
  char byte = 0;
  return read(kTty, &byte, 1) == 1 ? byte : '\0';
}

TEST_P(Model, OnlyTheTerminalsGroupMayRead) {
  ASSERT_EQ(NewGroup(caller), 0);
  const Puppet stage = ForkStage(caller);
  terminal.Type("ab\n");
  EXPECT_EQ(stage.Run(&ReadByte), 'a');
  ASSERT_EQ(TakeBack(caller), 0);
  stage.Begin(&ReadByte);
  EXPECT_EQ(AwaitStop(caller, stage), SIGTTIN);
  EXPECT_EQ(caller.Run(&ReadByte), 'b');
}

TEST_P(Model, ABackgroundWriteStopsOnlyUnderTostop) {
  ASSERT_EQ(NewGroup(caller), 0);
  const Puppet stage = ForkStage(caller);
  ASSERT_EQ(TakeBack(caller), 0);
  const auto write_byte = [] { return write(kTty, "x", 1); };
  EXPECT_EQ(stage.Run(write_byte), 1);
  terminal.SetLocalMode(TOSTOP);
  stage.Begin(write_byte);
  EXPECT_EQ(AwaitStop(caller, stage), SIGTTOU);
}

using GroupZero = SessionTest;

TEST_F(GroupZero, SendsNoSignalsAndStopsNobody) {
  const Puppet job = BackgroundJob();
  EXPECT_EQ(second.ForegroundGroup(), Pgid());
  second.SetLocalMode(TOSTOP);
  second.Type(std::string(kCtrlC).append(kCtrlZ).append("a\n"));
  const auto echo = [fd = second_slave] {
    char byte = 0;
    return read(fd, &byte, 1) == 1 && byte == 'a' && write(fd, "done", 4) == 4;
  };
  EXPECT_TRUE(job.Run(echo));
  EXPECT_TRUE(second.Expect("done"));
}

}  // namespace
}  // namespace gno::test
