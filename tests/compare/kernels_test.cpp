// The rules of each model, written as scenarios and run both in memory and live.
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
    a: exit
    b: read => EIO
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
    key ^C
    key ^Z
    sh: fork b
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
