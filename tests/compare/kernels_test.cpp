// The rules of each model, written as scenarios and run both in memory and live.
#include "absl/strings/str_cat.h"
#include "gno/compare/report/columns.h"
#include "gno/compare/run/trace.h"
#include "gno/compare/scenario/builtin.h"
#include "gno/compare/scenario/parser.h"
#include "tests/compare/support.h"

namespace gno::compare {
namespace {

const RunnerSet kMemory(Side::kMemory);

TEST(GnoRules, AGroupLivesExactlyAsLongAsSomethingRefersToIt) {
  EXPECT_THAT(FailuresOf(R"(only gno
    sh: tcnewpgrp
    expect counts tty 1 0
    sh: fork a
    expect counts sh 0 2
    a: settpgrp
    a: fork b
    expect counts tty 1 2
    sh: tctpgrp sh
    expect counts a 0 2
    a: exit
    expect counts b 0 1
    sh: kill KILL b
    expect groups 1
  )"),
              IsEmpty());
}

TEST(GnoRules, TheLastCloseOfATerminalDropsItsReference) {
  EXPECT_THAT(FailuresOf(R"(only gno memory
    terminal pty
    sh: open pty
    sh: tcnewpgrp pty
    sh: fork a
    sh: close pty
    expect counts pty 1 0
    a: exit
    expect groups 1
    sh: read pty => EBADF
    sh: open pty
    sh: read pty => nothing
    key ^C pty
    expect running sh
  )"),
              IsEmpty());
}

TEST(GnoRules, OnlyTheManualStopsABackgroundCallerOrChecksDescent) {
  EXPECT_THAT(FailuresOf(R"(only gno
    sh: tcnewpgrp
    sh: fork a
    a: settpgrp
    sh: tctpgrp sh => ok
    a: tctpgrp sh
    [manual] expect result ESRCH
    [kernel] expect result ok
    a: tctpgrp a
    [manual] expect stopped a by TTOU
    [manual] expect foreground sh
    [kernel] expect foreground a
  )"),
              IsEmpty());
}

TEST(GnoRules, AProcessOnANewTerminalGetsNoKeysFromItsOldOne) {
  EXPECT_THAT(FailuresOf(R"(only gno
    terminal pty
    sh: open pty
    sh: tcnewpgrp pty
    sh: settpgrp pty => ok
    expect counts tty 1 0
    key ^C tty
    expect foreground sh pty
  )"),
              IsEmpty());
}

// Random sequences seldom get this far.
TEST(GnoRules, ALoanIsMadeOnlyByLendingAndOutlastsARenaming) {
  const std::string start = "only manual\nsh: ignore TTOU\nsh: fork p\np: default TTOU\n";
  const std::string replace = "sh: fork x\nx: tcnewpgrp\nx: exit\np: settpgrp\n";
  const std::string endings[] = {
      "p: tcnewpgrp\nsh: settpgrp\np: tctpgrp p => ok",
      "p: tcnewpgrp\nsh: tcnewpgrp\nsh: settpgrp\np: tctpgrp p => stopped",
      "p: tcnewpgrp\nsh: settpgrp\n" + replace + "sh: tctpgrp sh\np: tctpgrp p => ok",
      replace + "sh: settpgrp\nsh: tcnewpgrp\np: settpgrp\nsh: tctpgrp sh\np: tctpgrp p => stopped",
  };
  for (const Naming naming : kAllNamings) {
    for (const std::string& ending : endings) {
      EXPECT_THAT(
          DescribeFailures(Compare(Parse(start + ending), RunnerSet::All(), naming).value()),
          IsEmpty())
          << NameOf(naming) << "\n"
          << ending;
    }
  }
}

TEST(GnoRules, EveryBuiltinRunsAlikeUnderBothNamings) {
  for (const Builtin& builtin : Builtins()) {
    const Scenario scenario = ParseScenario(builtin.name, builtin.text).value();
    const Runner runner{Rules::kManual, Side::kLive};
    const Trace stable = compare::Run(scenario, runner, Naming::kStable).value();
    const Trace leader = compare::Run(scenario, runner, Naming::kLeader).value();
    EXPECT_TRUE(std::ranges::equal(stable.frames, leader.frames,
                                   [](const Frame& a, const Frame& b) {
                                     return a.outcome == b.outcome && a.snapshot == b.snapshot;
                                   }))
        << builtin.name;
  }
}

TEST(GnoRules, ABackgroundReaderInGroupZeroStopsThatGroup) {
  EXPECT_THAT(FailuresOf(R"(only gno memory
    terminal pty
    sh: open pty
    sh: fork a
    a: settpgrp pty
    a: fork b
    key ^C pty
    a: killpg TERM b => ESRCH
    a: read => stopped
    expect stopped a b by TTIN
    sh: killpg TERM a => killed    # That is kill(0).
    expect stopped a b
  )"),
              IsEmpty());
}

// Each is checked against its opposite on the other five runners.
TEST(GnoRules, TheKernelDepartsFromUnixAsItsSourceDoes) {
  struct Departure {
    const char* steps;
    const char* in_gno;
    const char* elsewhere;
  };
  constexpr Departure kDepartures[] = {
      {"a: block TSTP\nsh: kill TSTP a\nsh: kill CONT a\na: unblock TSTP", "stopped a",
       "running a"},
      {"a: block TERM\na: kill TERM a\na: fork b\nb: unblock TERM", "killed b by TERM",
       "running b"},
      {"a: exit\nsh: kill TERM a", "result ESRCH", "result ok"},
      {"sh: kill STOP a\nsh: kill TERM a", "killed a by TERM", "stopped a"},
      {"sh: kill STOP a\nsh: kill CONT a\nsh: wait a", "result child-stopped", "result nothing"},
      {"sh: kill STOP a\nsh: kill KILL a\nsh: wait a\nsh: wait a", "result reaped",
       "result ECHILD"},
      {"a: open pty\nhangup pty\na: write pty", "result ok", "result EIO"},
      {"a: open pty\ntype pty\nhangup pty\na: read pty", "result input", "result eof"},
      {"a: open pty\nhangup pty\nsh: open pty", "result ok", "result ENOENT"},
      {"hangup pty\nsh: open pty", "result EEXIST", "result ENOENT"},
  };
  for (const Departure& departure : kDepartures) {
    const std::string text =
        absl::StrCat("terminal pty\nsh: fork a\n", departure.steps, "\n[memory kernel] expect ",
                     departure.in_gno, "\n[manual, posix, live] expect ", departure.elsewhere);
    EXPECT_THAT(FailuresOf(text), IsEmpty()) << text;
  }
}

TEST(GnoRules, TheKernelDropsAStopThatFindsAProcessStopped) {
  EXPECT_THAT(FailuresOf(R"(only gno
    sh: fork a
    sh: kill STOP a
    sh: kill TSTP a
    sh: kill CONT a
    expect running a
  )"),
              IsEmpty());
}

TEST(PosixRules, AShellCanAskWhereItIsAndMustBeInFrontToSetModes) {
  EXPECT_THAT(FailuresOf(R"(
    terminal pty
    sh: tcgetpgrp => foreground
    sh: tcsetattr => ok
    sh: tcgetpgrp pty => EBADF
    sh: open pty
    sh: tcgetpgrp pty => ENOTTY
    sh: tcnewpgrp
    sh: fork a
    a: settpgrp
    sh: tctpgrp sh
    a: setpgid a a
    a: tcgetpgrp => background
    a: tcsetattr
    [posix, live] expect stopped a by TTOU
    [gno memory] expect result ok
    sh: kill CONT a
    a: ignore TTOU
    a: tcsetattr => ok
  )"),
              IsEmpty());
}

TEST(PosixRules, SetpgidHasItsLimits) {
  EXPECT_THAT(FailuresOf(R"(only posix
    sh: fork a
    sh: fork b
    a: setpgid b b => ESRCH
    sh: setpgid b a => EPERM
    sh: setpgid a a => ok
    a: setsid => EPERM
    b: exec
    sh: setpgid b a => EACCES
    a: exit
    b: setpgid b a => ok    # A zombie keeps its group.
    b: setsid => ok
    b: setpgid b b => EPERM
    b: tcsetpgrp b => ENOTTY
    b: tiocsctty => EPERM
  )"),
              IsEmpty());
}

TEST(PosixRules, AnOrphanIsNotStoppedByTheTerminal) {
  EXPECT_THAT(FailuresOf(R"(only posix
    sh: fork a
    a: fork b
    b: setpgid b b
    expect supervised sh a b
    a: exit
    expect orphaned b
    b: read => EIO
    b: tcsetattr => EIO
    b: tcsetpgrp b => ENOTTY
    sh: kill TSTP b
    expect running b
    sh: kill STOP b
    expect stopped b by STOP
  )"),
              IsEmpty());
}

TEST(PosixRules, EveryMemberOfAStrandedGroupIsHungUp) {
  EXPECT_THAT(FailuresOf("sh: fork a\nsh: fork b\nsh: kill STOP a\nsh: exit\n"
                         "expect killed a b by HUP",
                         RunnerSet(Runner{Rules::kPosix, Side::kMemory})),
              IsEmpty());
}

TEST(CommonRules, ABlockedSignalWaitsThroughExecAndCanBeForwardedOrDiscarded) {
  EXPECT_THAT(FailuresOf(R"(
    sh: ignore TSTP
    sh: block INT TSTP
    sh: fork a
    sh: fork b
    key ^Z
    sh: kill INT a
    b: discard TSTP
    a: exec
    a: forward TSTP
    a: discard TSTP
    a: unblock INT TSTP => killed
    b: default TSTP
    b: unblock INT TSTP => stopped
    b: write => not-run
    sh: wait b => child-stopped
    sh: wait a => reaped
    sh: wait a => ECHILD
    sh: kill TERM a => ESRCH
  )"),
              IsEmpty());
}

TEST(CommonRules, ACallThatStoppedIsNotTakenUpAgain) {
  EXPECT_THAT(FailuresOf(R"(
    sh: tcnewpgrp
    sh: fork a
    a: settpgrp
    sh: tctpgrp sh
    a: setpgid a a
    type
    a: read => stopped
    sh: kill CONT a
    expect running a
    sh: read => input
  )"),
              IsEmpty());
}

TEST(CommonRules, TheOtherModelsCallsExistOnlyOnTheHost) {
  EXPECT_THAT(FailuresOf(R"(
    sh: fork a
    [gno] a: setpgid a a
    [gno memory] expect result ENOSYS
    [gno live] expect apart sh a
  )"),
              IsEmpty());
}

TEST(Snapshots, ShowSessionsWhereverThereAreAny) {
  const Scenario scenario = Parse(R"(
    terminal pty
    sh: fork a
    a: open pty
    a: tcnewpgrp pty
    a: settpgrp pty
    a: setsid
    a: tiocsctty pty
  )");
  const ProcessId a{2};
  Sessions expected;
  expected.leaders[kFirstProcess] = expected.owners[kFirstTerminal] = kLogin;
  expected.leaders[a] = expected.owners[TerminalId{1}] = a;
  expected.orphaned[a] = true;
  const Comparison comparison = Compare(scenario, RunnerSet::All()).value();
  for (const Trace& trace : comparison.traces) {
    const bool has_none = (RunnerSet::Gno() & kMemory).Contains(trace.runner);
    const std::optional<Sessions>& sessions = trace.frames.back().snapshot.sessions;
    EXPECT_TRUE(has_none ? !sessions : sessions == expected) << NameOf(trace.runner);
  }
}

TEST(Expectations, EachKindFailsAndSaysWhatWasFound) {
  const std::pair<std::string, std::string> cases[] = {
      {"result EIO", "the result is ok"},
      {"running a", "a is stopped by STOP"},
      {"stopped a by TSTP", "a is stopped by STOP"},
      {"stopped sh", "sh is running"},
      {"exited b", "b was killed by TERM"},
      {"killed c", "c exited"},
      {"foreground b", "b was killed by TERM"},
      {"foreground sh a", "a is in g2 and tty has g1"},
      {"background sh", "sh is in g1 and tty has g1"},
      {"together sh a", "sh is in g1 and a is in g2"},
      {"apart sh a sh", "sh is in g1 and sh is in g1"},
      {"undivided sh a b", "a is stopped by STOP while sh is running"},
      {"orphaned a", "the group of a is not orphaned"},
      {"supervised c", "c exited"},
      {"groups 1", "the number of groups is 2"},
      {"counts a 1 1", "the counts are 0 1"},
  };
  for (const auto& [claim, found] : cases) {
    EXPECT_THAT(FailuresOf("only posix\nsh: fork a\nsh: fork b\nsh: fork c\nsh: setpgid a a\n"
                           "sh: kill STOP a\nsh: kill TERM b\nc: exit\nexpect " +
                               claim,
                           kMemory),
                testing::ElementsAre(std::string("test:10: [memory-posix] expect ")
                                         .append(claim)
                                         .append(", but ")
                                         .append(found)));
  }
}

}  // namespace
}  // namespace gno::compare
