// A user of the library under valgrind, which runs a shared-memory child as a forked one.
#include <gmock/gmock.h>

#include "tests/harness/temp_dir.h"
#include "tests/harness/terminal.h"

namespace gno::test {
namespace {

TEST(Valgrind, FindsNoErrorAndNoUseOfTheHeap) {
  const TempDir directory;
  const Terminal second;
  Terminal terminal;
  const std::string caller = GNO_BIN_DIR "/caller";
  terminal.Start({.argv = {"valgrind", "--vgdb=no", "--log-file=" + directory.Path("log"), caller,
                           "tcnewpgrp", "settpgrp", "fork", "tcnewpgrp", "table", "tctpgrp",
                           "tcnewpgrp", "settpgrp", second.slave_path(), "tcnewpgrp", "settpgrp"}});
  EXPECT_EQ(terminal.AwaitExit(), 0);
  EXPECT_TRUE(terminal.Expect(
      "tcnewpgrp: 0\nsettpgrp: 0\nfork: 0\ntcnewpgrp: 0\ntable: 2\ntctpgrp: 0\ntcnewpgrp: 0\n"
      "settpgrp: 0\n" +
      second.slave_path() + ": 0\ntcnewpgrp: 0\nsettpgrp: 0\n"));
  // Every process adds a summary of its own.
  const std::string log = ReadFile(directory.Path("log"));
  EXPECT_THAT(log, testing::HasSubstr("total heap usage: 0 allocs"));
  EXPECT_THAT(log, testing::Not(testing::ContainsRegex("(usage|ERROR SUMMARY): [1-9]")));
}

}  // namespace
}  // namespace gno::test
