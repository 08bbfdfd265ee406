// The scenario format.
#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"
#include "gno/compare/report/columns.h"
#include "gno/compare/scenario/builtin.h"
#include "gno/compare/scenario/parser.h"
#include "gno/compare/scenario/printer.h"
#include "gno/compare/scenario/source.h"
#include "tests/compare/support.h"

namespace gno::compare {
namespace {

constexpr char kSample[] = R"(gno-scenario 1
title A sample
only gno, memory-posix
start top con
terminal pty
top: fork a
[kernel] a: tctpgrp top pty
expect result EBADF
[live-gno] a: setpgid a top
top: block INT TTOU
top: killpg TSTP a
expect stopped a top by TSTP
[posix] expect counts con 1 2
key ^\ pty
expect background a pty
)";

// The scenario as the printer writes it, or the error.
std::string Read(const std::string& text) {
  const absl::StatusOr<Scenario> scenario = ParseScenario("f", text);
  return scenario.ok() ? Print(*scenario) : std::string(scenario.status().message());
}

std::string Repeat(const std::string& before, const std::string& after, size_t count) {
  std::string text = kHeader;
  for (size_t index = 0; index < count; ++index) {
    text.append(before).append(std::to_string(index)).append(after);
  }
  return text;
}

TEST(Scenario, PrintsAsItWasWritten) { EXPECT_EQ(Read(kSample), kSample); }

TEST(Scenario, OperandsReachTheStep) {
  const Scenario scenario = Parse("terminal pty\nsh: fork a\na: tctpgrp sh pty => ESRCH\n");
  const Entry& entry = scenario.entries.at(1);
  EXPECT_TRUE(entry.step == (Step{.action = Action::kTctpgrp,
                                  .actor = ProcessId{2},
                                  .target = kFirstProcess,
                                  .terminal = TerminalId{1}}));
  EXPECT_EQ(entry.line, 4);
  EXPECT_EQ(entry.runners.Describe(), "gno");
  EXPECT_EQ(entry.expectations.at(0).outcome.error, ESRCH);
}

TEST(Scenario, AGuardNarrowsACallUnlessItNamesOnlyTheOtherModel) {
  const Scenario scenario = Parse("[live] sh: setsid\n[gno live] sh: setsid\n[live] sh: read\n");
  EXPECT_EQ(scenario.entries[0].runners.Describe(), "live-posix");
  EXPECT_EQ(scenario.entries[1].runners.Describe(), "live-gno");
  EXPECT_EQ(scenario.entries[2].runners.Describe(), "live-gno, live-posix");
}

TEST(Scenario, HowAnEditorSavedItMakesNoDifference) {
  const std::string sample = kSample;
  const std::string variants[] = {
      absl::StrReplaceAll(sample, {{"\n", "\r\n"}}),
      absl::StrReplaceAll(sample, {{"\n", "\r"}}),
      absl::StrReplaceAll(sample, {{"\n", "\n\n \t\n"}}),
      absl::StrReplaceAll(sample, {{"\n", "  # \n"}}),
      absl::StrReplaceAll(sample, {{" ", "\t "}, {":", " :"}}),
      absl::StrReplaceAll(sample, {{" ", "\xc2\xa0"}}),
      absl::StrReplaceAll(sample, {{"TSTP", "SIGTSTP"}, {"\nexpect result", "=>"}}),
      "\xef\xbb\xbf" + sample,
      sample.substr(0, sample.size() - 1),
      sample + "\x1a",
  };
  for (const std::string& variant : variants) EXPECT_EQ(Read(variant), sample);
  EXPECT_EQ(absl::AsciiStrToLower(Read(absl::AsciiStrToUpper(sample))),
            absl::AsciiStrToLower(sample));
}

TEST(Scenario, CommentsGoWithTheirStepsWhateverTheirBytes) {
  const Scenario scenario = Parse(
      "title T # On the title.\n\n# Above,\n##\tin two lines.\n\nsh: fork a # Beside.\n"
      "# On a claim.\nexpect running a\ntype\na: exit # caf\xe9 \x1b[1m #2\n# Last.");
  EXPECT_EQ(scenario.comment, "On the title.");
  EXPECT_EQ(scenario.entries[0].comment, "Above, in two lines. Beside. On a claim.");
  EXPECT_EQ(scenario.entries[1].comment, "");
  EXPECT_EQ(scenario.entries[2].comment, "caf\xef\xbf\xbd [1m #2 Last.");
  EXPECT_THAT(Print(scenario),
              HasSubstr("# Above, in two lines. Beside. On a claim.\nsh: fork a\n"));
  EXPECT_EQ(Read(Print(scenario)), Print(scenario));
}

TEST(Scenario, AFileOfTheFirstReleaseStillPassesOnEveryRunner) {
  const std::string path = GNO_SOURCE_DIR "/tests/compare/version-1.scenario";
  const Scenario scenario = ParseScenario(path, ReadSource(path).value()).value();
  const Comparison comparison = Compare(scenario, RunnerSet::All()).value();
  EXPECT_EQ(comparison.traces.size(), kAllRunners.size());
  EXPECT_THAT(DescribeFailures(comparison), IsEmpty());
}

TEST(Scenario, TheManualsShellPassesInMemoryAndLive) {
  const std::string path = GNO_SOURCE_DIR "/docs/examples/glibc-shell.scenario";
  const Scenario scenario = ParseScenario(path, ReadSource(path).value()).value();
  EXPECT_THAT(DescribeFailures(Compare(scenario, RunnerSet::All()).value()), IsEmpty());
}

TEST(Scenario, LinesAreCountedWhateverEndsThem) {
  EXPECT_THAT(Read("\r\ngno-scenario 1\r\r\n\r# note\nsh: jump"), HasSubstr("f:5: unknown step"));
}

TEST(Scenario, AMistakeGetsItsFileLineAndCause) {
  const std::pair<std::string, std::string> cases[] = {
      {"sh: jump", "f:2: unknown step 'jump'"},
      {"sh fork a", "f:2: a colon must follow the process"},
      {"read", "f:2: a process must do this"},
      {"sh: key ^C", "f:2: 'key' happens at a terminal"},
      {"sh:", "f:2: a step or an expectation is missing"},
      {"a: exit", "f:2: no process is called 'a'"},
      {"sh: wait tty", "f:2: 'tty' is a terminal, not a process"},
      {"sh: read pty", "f:2: no terminal is called 'pty'"},
      {"sh: fork", "f:2: too few words for 'fork NAME'"},
      {"sh: fork a b", "f:2: unexpected 'b'"},
      {"sh: fork SH", "f:2: the name 'SH' is already in use"},
      {"sh: fork a,b", "f:2: 'a,b' cannot be a name"},
      {"sh: kill USR1 sh", "f:2: unknown signal 'USR1'"},
      {"sh: ignore KILL", "f:2: KILL always takes effect"},
      {"key ^D", "f:2: unknown key '^D'"},
      {"key \x03", "f:2: control character 0x03"},
      {"title caf\xe9", "f:2: byte 0xe9 is not UTF-8"},
      {"sh: read => fine", "f:2: unknown result 'fine'"},
      {"[bsd] type", "f:2: 'bsd' chooses no runner"},
      {"[gno posix] type", "f:2: no runner is all of 'gno posix'"},
      {"[gno type", "f:2: '[' has no ']'"},
      {"expect running sh", "f:2: an expectation must follow a step"},
      {"type\nexpect happy sh", "f:3: 'expect' must be followed by one of"},
      {"type\nexpect groups -1", "f:3: '-1' is not a count"},
      {"type\nexpect stopped sh by", "f:3: a signal must follow 'by'"},
      {"type\nexpect together sh", "f:3: too few words"},
      {"sh: setsid\n[gno] expect result ok", "f:3: the step before this has no result"},
      {"type\nterminal pty", "f:3: 'terminal' belongs before the first step"},
      {"title a\ntitle b", "f:3: 'title' is given twice"},
      {"title a", "f:2: the scenario has no steps"},
  };
  for (const auto& [body, error] : cases) EXPECT_THAT(Read(kHeader + body), HasSubstr(error));
  EXPECT_EQ(Read(""), "f:1: the file holds no scenario");
  EXPECT_THAT(Read("sh: exit"), HasSubstr("f:1: a scenario begins with 'gno-scenario 1'"));
  EXPECT_THAT(Read("gno-scenario 2\nsh: exit"), HasSubstr("f:1: format version '2' is unknown"));
  EXPECT_THAT(Read(std::string("\xff\xfeg\0n\0", 6)), HasSubstr("UTF-16"));
  EXPECT_THAT(Read(std::string("g\0n\0", 4)), HasSubstr("UTF-16"));
}

TEST(Scenario, EachLimitAdmitsItsSizeAndNoMore) {
  const std::string step = std::string(kHeader) + "type #";
  const std::pair<std::function<std::string(size_t)>, size_t> limits[] = {
      {[](size_t n) { return Repeat("sh: fork p", "\n", n - 1); }, 16},
      {[](size_t n) { return Repeat("terminal t", "\n", n - 1) + "type"; }, 4},
      {[](size_t n) { return Repeat("type #", "\n", n); }, 1000},
      {[](size_t n) { return kHeader + ("sh: fork " + std::string(n, 'x')); }, 32},
      {[&](size_t n) { return step + std::string(n - 6, 'x'); }, 1000},
      {[&](size_t n) { return step + std::string(n - step.size(), '\n'); }, kMostBytes},
  };
  for (const auto& [make, limit] : limits) {
    EXPECT_TRUE(ParseScenario("f", make(limit)).ok()) << limit;
    EXPECT_THAT(Read(make(limit + 1)), HasSubstr("the limit of " + std::to_string(limit)));
  }
}

TEST(Scenario, EveryBuiltinSurvivesPrinting) {
  for (const Builtin& builtin : Builtins()) {
    const std::string printed = Read(std::string(builtin.text));
    EXPECT_TRUE(printed.starts_with(kHeader)) << printed;
    EXPECT_EQ(Read(printed), printed);
  }
}

}  // namespace
}  // namespace gno::compare
