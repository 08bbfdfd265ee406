// Each check fails on a shell with one fault, and passes on sound ones of many designs.
#include <gmock/gmock.h>

#include <algorithm>

#include "tests/compare/shell_check/support.h"

namespace gno::test {
namespace {

using testing::IsEmpty;

struct Quirk {
  const char* quirk;
  const char* fails;
  const char* passes = "";  // Near neighbours, which must not be blamed.
};

// No check in a row needs another that fails in it.
constexpr Quirk kFaults[] = {
    {"hangs", "runs-command"},
    {"leader-is-fatal", "session-leader", "startup-group"},
    {"stays-in-group", "startup-group"},
    {"grabs-terminal", "startup-background"},
    {"asks-once", "startup-continued", "startup-background"},
    {"default-keys", "prompt-interrupt prompt-quit prompt-stop"},
    {"default-ttou", "terminal-returns"},
    {"no-groups", "own-group"},
    {"setsid", "own-group"},
    {"anchor", "group-leader wrapper-own-group", "own-group"},
    {"no-tcsetpgrp", "foreground-terminal"},
    {"no-wait", "foreground-wait"},
    {"keeps-no-terminal", "terminal-returns"},
    {"job-ignores-keys", "default-signals interrupt quit stop"},
    {"job-ignores-keys", "pipeline-interrupt pipeline-stop wrapper-interrupt"},
    {"job-inherits-mask", "unblocked-signals"},
    {"failed-exec-lives", "failed-exec"},
    {"group-per-stage", "pipeline-group pipeline-terminal"},
    {"waits-for-first", "pipeline-wait"},
    {"leaks-pipe", "pipeline-closes"},
    {"signals-leader", "pipeline-resume pipeline-kill wrapper-fg wrapper-bg"},
    {"fg-asks-leader", "pipeline-leader-gone"},
    {"no-wuntraced", "stop"},
    {"only-tstp-stops", "stop-signal notice-background-stop", "stop"},
    {"no-sigcont", "fg-continues bg-continues"},
    {"fg-no-terminal", "fg-terminal", "fg-continues"},
    {"fg-no-wait", "fg-wait"},
    {"fg-keeps-no-terminal", "fg-returns"},
    {"fg-no-wuntraced", "stop-again"},
    {"fg-only-stopped", "fg-running"},
    {"fg-takes-newest", "fg-named"},
    {"bg-waits", "bg-prompt"},
    {"background-waited-for", "background-prompt"},
    {"background-in-front", "background-prompt"},
    {"no-background-group", "background-keys background-read"},
    {"interrupts-all", "background-keys"},
    {"job-ignores-ttin-ttou", "background-read background-tostop background-modes"},
    {"grabs-terminal", "nested-background"},
    {"background-no-wuntraced", "background-read-fg"},
    {"sets-tostop", "background-write"},
    {"waits-for-any", "background-end background-stop"},
    {"eintr-is-eof", "background-end-at-prompt"},
    {"editor-modes", "modes-launch modes-exit"},
    {"no-modes-restored", "modes-stop modes-killed"},
    {"fg-no-modes", "modes-fg"},
    {"no-notices", "notice-stop notice-done notice-background-stop"},
    {"no-notices counting-prompt", "notice-stop notice-done"},
    {"repeats-notice", "notice-once"},
    {"background-unlisted", "jobs-lists"},
    {"jobs-no-state", "jobs-state"},
    {"keeps-done-jobs", "jobs-forgets"},
    {"no-reaping", "reaps"},
    {"reaps-one", "reaps-together", "reaps"},
    {"status-zero", "status-killed status-stopped"},
    {"line-goes-on", "interrupt-line"},
    {"wait-restarts", "interrupt-wait"},
    {"outlives-terminal", "exit-eof hangup-prompt"},
    {"exit-keeps-terminal", "exit-terminal"},
    {"exit-waits", "exit-running-job exit-stopped-job"},
    {"job-ignores-hangup", "exit-stopped-job hangup-foreground"},
    {"hangup-not-passed-on", "hangup-background"},
    {"hangup-kills", "hangup-nohup"},
    {"takes-back-for-parent", "nested-jobs"},
    {"takes-back-if-lent", "nested-killed wrapper-moves-terminal"},
    {"keeps-no-terminal", "nested-exit"},
    {"kills-leftovers", "wrapper-leftover"},
    {"no-groups gives-up-on-interrupt", "wrapper-catches-keys"},
    {"no-child-setpgid", "race-child-setpgid race-child-background race-pipeline-forward",
     "race-parent-setpgid own-group pipeline-group"},
    {"no-child-tcsetpgrp", "race-child-tcsetpgrp", "race-child-setpgid race-parent-tcsetpgrp"},
    {"no-parent-setpgid", "race-parent-setpgid race-parent-background race-pipeline-backward",
     "race-child-setpgid"},
    {"no-parent-tcsetpgrp", "race-parent-tcsetpgrp", "race-parent-setpgid race-child-tcsetpgrp"},
    {"no-parent-tcsetpgrp spins", "race-parent-tcsetpgrp"},
    {"no-parent-setpgid polls", "race-parent-setpgid"},
    {"no-child-tcsetpgrp vfork", "race-child-tcsetpgrp"},
    {"resets-ttou-first", "race-child-setpgid", "foreground-terminal"},
    {"child-naps", "race-child-setpgid"},
    {"strict-setpgid", "race-late-setpgid"},
    {"reaps-in-launch", "race-quick-exit race-quick-stop race-leader-exits"},
    {"fg-continues-first", "race-fg", "background-read-fg"},
};

void PrintTo(const Quirk& fault, std::ostream* out) { *out << fault.quirk; }

std::string OnlyFlag(std::string checks) {
  std::replace(checks.begin(), checks.end(), ' ', ',');
  return "--only " + checks;
}

class Fault : public testing::TestWithParam<Quirk> {};

TEST_P(Fault, FailsItsChecks) {
  const Quirk& fault = GetParam();
  const ShellVerdicts verdicts = CheckShell(
      OnlyFlag(std::string(fault.fails) + " " + fault.passes) + " -- toy " + fault.quirk);
  if (const Names races = Untraceable(NamesIn(fault.fails)); !races.empty()) {
    EXPECT_THAT(verdicts.With("skip"), testing::IsSupersetOf(races));
    return;
  }
  EXPECT_EQ(verdicts.With("fail"), NamesIn(fault.fails)) << verdicts.Complaints();
  EXPECT_EQ(verdicts.With("pass"), NamesIn(fault.passes)) << verdicts.Complaints();
}

INSTANTIATE_TEST_SUITE_P(ToyShell, Fault, testing::ValuesIn(kFaults), [](const auto& row) {
  std::string name = row.param.quirk + ("_" + std::to_string(row.index));
  std::replace_if(
      name.begin(), name.end(), [](char letter) { return letter == '-' || letter == ' '; }, '_');
  return name;
});

TEST(Faults, EveryCheckHasOne) {
  Names covered;
  for (const Quirk& fault : kFaults) covered.merge(NamesIn(fault.fails));
  Names all;
  for (const auto& check : ListedChecks()) all.insert(check.first);
  EXPECT_EQ(covered, all);
}

void ExpectAllPass(const std::string& arguments) {
  const ShellVerdicts verdicts = CheckShell(arguments);
  EXPECT_THAT(verdicts.With("fail"), IsEmpty()) << arguments << "\n" << verdicts.Complaints();
  EXPECT_EQ(verdicts.With("skip"), Untraceable(verdicts.With("skip"))) << verdicts.Complaints();
}

TEST(SoundShell, Toy) { ExpectAllPass("-- toy"); }
TEST(SoundShell, GnoshInTheGnoModel) { ExpectAllPass("-- " GNOSH_PATH " --model=gno"); }
TEST(SoundShell, GnoshInThePosixModel) { ExpectAllPass("-- " GNOSH_PATH " --model=posix"); }

TEST(SoundShell, AnOrderThatCannotHappenIsNoFailure) {
  for (const std::string design : {"gate", "handshake", "vfork", "handler"}) {
    ExpectAllPass("--only race-child-*,race-parent-*,race-pipeline-*,race-leader-exits -- toy " +
                  design);
  }
}

TEST(SoundShell, ThatNeverBlocks) {
  for (const std::string design : {"spins", "polls"}) {
    ExpectAllPass("--only foreground-wait,stop,race-parent-setpgid -- toy " + design);
  }
}

TEST(SoundShell, WithAnyPromptAndAnyWayToNameAJob) {
  for (const std::string design : {"counting-prompt", "silent names-by-pid"}) {
    ExpectAllPass("--only fg-named,bg-prompt,notice-done,jobs-forgets -- toy " + design);
  }
}

TEST(SoundShell, BehindAWrapper) {
  ExpectAllPass("--only own-group,stop,race-parent-* -- timeout --foreground 600 toy");
}

TEST(MissingFeatures, AreSkipped) {
  const ShellVerdicts minimal =
      CheckShell("--only statuses,pipeline-kill,fg-named,exit-terminal -- toy minimal");
  EXPECT_EQ(minimal.With("pass"), NamesIn("fg-named exit-terminal")) << minimal.Complaints();
  EXPECT_THAT(minimal.With("fail"), IsEmpty());

  const ShellVerdicts bare = CheckShell(
      "--only pipeline-group,background-prompt,fg-wait,bg-continues,jobs-state -- toy "
      "commands-only");
  EXPECT_EQ(bare.With("skip").size(), 5) << bare.Complaints();
  EXPECT_EQ(bare.checks.at("pipeline-group").at("reason"), "the shell has no pipelines");
  EXPECT_EQ(bare.checks.at("fg-wait").at("reason"), "the shell has no `fg`");

  EXPECT_EQ(CheckShell("--only fg-named,fg-wait -- toy no-job-names").With("skip"),
            NamesIn("fg-named"));
}

TEST(RealShell, Bash) {
  const ShellVerdicts verdicts =
      CheckShell("--only races,modes,notice-*,jobs-*,hangup-* -- bash --norc");
  EXPECT_EQ(verdicts.With("fail"), NamesIn("modes-fg")) << verdicts.Complaints();
  EXPECT_EQ(verdicts.With("skip"), Untraceable(verdicts.With("skip"))) << verdicts.Complaints();
}

TEST(RealShell, Dash) {
  const ShellVerdicts verdicts = CheckShell("--only races,modes,hangup-* -- dash");
  EXPECT_EQ(verdicts.With("fail"), NamesIn("modes-stop modes-killed hangup-background"))
      << verdicts.Complaints();
  EXPECT_EQ(verdicts.With("skip"), Untraceable(verdicts.With("skip"))) << verdicts.Complaints();
}

}  // namespace
}  // namespace gno::test
