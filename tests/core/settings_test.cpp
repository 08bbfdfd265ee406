// The dialect, the naming and the trace: from the environment, from the program, and in set-id
// programs.
#include <gmock/gmock.h>

#include <numeric>

#include "tests/core/session.h"

namespace gno::test {
namespace {

using testing::HasSubstr;

constexpr char kCaller[] = GNO_BIN_DIR "/caller";

Outcome RunCaller(const std::string& setting, std::vector<std::string> steps) {
  steps.insert(steps.begin(), kCaller);
  return RunProgram({.argv = steps, .environment = {setting}});
}

TEST(Dialect, ComesFromTheEnvironment) {
  for (const char* setting : {"GNO_JOBCONTROL", "GNO_JOBCONTROL=", "GNO_JOBCONTROL=manual"}) {
    const Outcome outcome = RunCaller(setting, {"dialect"});
    EXPECT_EQ(outcome.out + outcome.err, "dialect: 0\n");
  }
  EXPECT_EQ(RunCaller("GNO_JOBCONTROL=kernel", {"dialect"}).out, "dialect: 1\n");
}

TEST(Dialect, AnUnknownNameIsReportedOnce) {
  const Outcome outcome = RunCaller("GNO_JOBCONTROL=posix", {"dialect", "dialect"});
  EXPECT_EQ(outcome.out, "dialect: 0\ndialect: 0\n");
  EXPECT_EQ(outcome.err, "gno: ignoring GNO_JOBCONTROL=posix: it must be manual or kernel\n");
}

TEST(Dialect, TheFunctionOverridesTheEnvironment) {
  EXPECT_EQ(RunCaller("GNO_JOBCONTROL=kernel", {"manual", "dialect"}).out,
            "manual: 1\ndialect: 0\n");
}

TEST(Naming, ComesFromTheEnvironmentUnlessTheProgramChooses) {
  for (const char* setting : {"GNO_NAMING", "GNO_NAMING=", "GNO_NAMING=stable"}) {
    const Outcome outcome = RunCaller(setting, {"naming", "leader", "naming"});
    EXPECT_EQ(outcome.out + outcome.err, "naming: 0\nleader: 0\nnaming: 1\n");
  }
  EXPECT_EQ(RunCaller("GNO_NAMING=leader", {"naming", "stable", "naming"}).out,
            "naming: 1\nstable: 1\nnaming: 0\n");
  EXPECT_EQ(RunCaller("GNO_NAMING=first", {"naming", "naming"}).err,
            "gno: ignoring GNO_NAMING=first: it must be stable or leader\n");
}

TEST(Settings, UnknownValuesAreEinval) {
  EXPECT_EQ(ErrorOf(gno_set_dialect(2)), EINVAL);
  EXPECT_EQ(ErrorOf(gno_set_dialect(-1)), EINVAL);
  EXPECT_EQ(gno_get_dialect(), GNO_DIALECT_MANUAL);
  EXPECT_EQ(ErrorOf(gno_set_naming(2)), EINVAL);
  EXPECT_EQ(ErrorOf(gno_set_naming(-1)), EINVAL);
  EXPECT_EQ(ErrorOf(setdebug(0x40)), EINVAL);
  EXPECT_EQ(setdebug(0), 0);
}

TEST(Settings, ASetIdProgramIgnoresTheEnvironment) {
  if (geteuid() != 0) GTEST_SKIP() << "only root can start a program with another effective group";
  const Outcome outcome =
      RunProgram({.argv = {kCaller, "set-id", "dialect", "naming", "settpgrp"},
                  .environment = {"GNO_JOBCONTROL=kernel", "GNO_NAMING=leader", "GNO_TRACE=1"},
                  .before_exec = [] {
                    if (setegid(getgid() + 1) != 0) _exit(127);
                  }});
  EXPECT_EQ(outcome.out, "set-id: 1\ndialect: 0\nnaming: 0\nsettpgrp: ENOTTY\n");
  EXPECT_EQ(outcome.err, "");
}

TEST(Trace, ComesFromTheEnvironmentUntilSetdebug) {
  const Outcome outcome = RunCaller("GNO_TRACE=1", {"settpgrp", "quiet", "tcnewpgrp"});
  EXPECT_THAT(outcome.err, testing::MatchesRegex(R"(gno\[[0-9]+\]: settpgrp\(0\) = -1 ENOTTY.)"));
  EXPECT_THAT(outcome.out, HasSubstr("quiet: 16\n"));
  for (const char* setting : {"GNO_TRACE", "GNO_TRACE=", "GNO_TRACE=0"}) {
    EXPECT_EQ(RunCaller(setting, {"settpgrp"}).err, "");
  }
}

using Setdebug = SessionTest;

TEST_F(Setdebug, ShowsEachCallWithItsResultAndItsHostCalls) {
  terminal.SetLocalMode(TOSTOP);  // The trace must not stop a caller in the background.
  const Puppet job = ForegroundJob();
  ASSERT_EQ(job.Run([] { return setdebug(dbgSYSCALL); }), 0);
  ASSERT_EQ(NewGroup(job), 0);
  const std::string group = std::to_string(Foreground().value());
  const std::string stage = std::to_string(ForkStage(job).pid().value());
  ASSERT_EQ(TakeBack(job), 0);

  const std::string shell = std::to_string(job.pid().value());
  const auto line = [](std::initializer_list<std::string> pieces) {
    return std::accumulate(pieces.begin(), pieces.end(), std::string("gno[")) + "\n";
  };
  const std::string making =
      HostHasHelpers() ? "clone() = " + group + ", setpgid(" + group + ", " + group + ") = 0"
                       : "keeper_fork() = " + group;
  EXPECT_TRUE(terminal.Expect(line({shell, "]: tcnewpgrp(0) = 0 <- tcgetpgrp(0) = ", shell, ", ",
                                    making, ", tcsetpgrp(0, ", group, ") = 0"})));
  EXPECT_TRUE(terminal.Expect(line({stage, "]: settpgrp(0) = 0 <- tcgetpgrp(0) = ", group,
                                    ", setpgid(", stage, ", ", group, ") = 0"})));
  EXPECT_TRUE(
      terminal.Expect(line({shell, "]: tctpgrp(0, ", shell, ") = 0 <- tcgetpgrp(0) = ", group,
                            ", getpgid(", shell, ") = ", shell, ", tcsetpgrp(0, ", shell, ") = 0, ",
                            HostHasHelpers() ? "" : "keeper_", "waitid(", group, ") = 0"})));
}

TEST_F(Setdebug, ShowsTheRenaming) {
  UseNaming(leader, GNO_NAMING_LEADER);
  ASSERT_EQ(leader.Run([] { return setdebug(dbgSYSCALL); }), 0);
  ASSERT_EQ(NewGroup(leader), 0);
  const std::string provisional = std::to_string(Foreground().value());
  const std::string stage = std::to_string(ForkStage(leader).pid().value());
  EXPECT_TRUE(terminal.Expect("setpgid(" + stage + ", " + provisional + ") = -1 EPERM"));
  EXPECT_TRUE(terminal.Expect("setpgid(" + stage + ", " + stage + ") = 0, tcsetpgrp(0, " + stage +
                              ") = 0\n"));
}

TEST_F(Setdebug, OtherOptionsAreKeptAndPrintNothing) {
  ASSERT_EQ(leader.Run([] { return setdebug(dbgSIG | dbgPATH); }), 0);
  ASSERT_EQ(NewGroup(leader), 0);
  EXPECT_EQ(leader.Run([] { return setdebug(0); }), dbgSIG | dbgPATH);
  ASSERT_EQ(leader.Run([] { return write(kTty, "end", 3); }), 3);
  ASSERT_TRUE(terminal.Expect("end"));
  EXPECT_EQ(terminal.skipped(), "");
}

TEST_F(Setdebug, AClosedStderrDoesNotFailTheCall) {
  ASSERT_EQ(leader.Run([] { return setdebug(dbgSYSCALL) + close(STDERR_FILENO); }), 0);
  EXPECT_EQ(NewGroup(leader), 0);
}

}  // namespace
}  // namespace gno::test
