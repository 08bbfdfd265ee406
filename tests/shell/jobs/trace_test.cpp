// --trace, and with it which calls each model makes.
#include <sstream>

#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

using testing::ElementsAre;
using Trace = ShellTest;

// The calls that `who` made, by name and in order.
std::vector<std::string> CallsBy(const std::string& who, const std::string& output) {
  std::vector<std::string> calls;
  std::istringstream lines(output);
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with("trace: " + who)) continue;
    EXPECT_THAT(line, MatchesRegex("trace: (shell|stage) [0-9]+: [a-z]+\\(.*\\) = 0; "
                                   "terminal: group [0-9]+( \\(shell\\))?"));
    const size_t name = line.find(": ", line.find(who)) + 2;
    calls.push_back(line.substr(name, line.find('(') - name));
  }
  return calls;
}

TEST_P(Trace, ShowsEachModelsOwnCallsAndNoOthers) {
  Start(Shell({"--trace"}));
  const std::string output = Run("/bin/true | /bin/true");
  if (GetParam() == "gno") {
    EXPECT_THAT(CallsBy("shell", output), ElementsAre("tcnewpgrp", "tctpgrp"));
    EXPECT_THAT(CallsBy("stage", output), ElementsAre("settpgrp", "settpgrp"));
  } else {
    EXPECT_THAT(CallsBy("shell", output),
                ElementsAre("setpgid", "setpgid", "tcsetpgrp", "tcsetpgrp"));
    EXPECT_THAT(CallsBy("stage", output),
                testing::UnorderedElementsAre("setpgid", "setpgid", "tcsetpgrp", "tcsetpgrp"));
  }
  EXPECT_THAT(output, testing::EndsWith(std::to_string(shell().value()) + " (shell)\n"));
}

TEST_P(Trace, IsSwitchedAtThePrompt) {
  Start();
  EXPECT_EQ(Run("/bin/true"), "");
  EXPECT_THAT(Run("set -o trace; /bin/true"), HasSubstr("trace: shell"));
  EXPECT_EQ(Run("set +o trace; /bin/true"), "");
}

RUN_UNDER_BOTH_MODELS(Trace);

}  // namespace
}  // namespace gno::test
