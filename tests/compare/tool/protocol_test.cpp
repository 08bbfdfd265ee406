// Protocols as files.
#include <nlohmann/json.hpp>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"
#include "tests/compare/tool/protocols.h"
#include "tests/harness/temp_dir.h"

namespace gno::compare {
namespace {

// What stops the text from being searched.
std::string ComplaintAbout(const std::string& text, size_t most_states = kMostStates) {
  const absl::StatusOr<Protocol> protocol = ParseProtocol("f", text);
  if (!protocol.ok()) return std::string(protocol.status().message());
  const absl::StatusOr<std::vector<Launch>> launches = PlanLaunches(*protocol, 2);
  if (!launches.ok()) return std::string(launches.status().message());
  return std::string(Explore(launches->front(), most_states).status().message());
}

nlohmann::json RacesIn(const std::string& operand, const std::string& input = "") {
  const test::Outcome races = RunTool({"races", operand, "--stages=2", "--format=json"}, input);
  EXPECT_EQ(races.status, 0) << races.err;
  return nlohmann::json::parse(races.out).at(0);
}

TEST(Protocols, WhatShowPrintsIsSearchedAsTheBuiltinIs) {
  for (const std::string name : {"gnosh", "posix-glibc"}) {
    const std::string builtin = RacesIn(name).dump();
    EXPECT_EQ(RacesIn("-", RunTool({"show", name}).out).dump(),
              absl::StrReplaceAll(builtin, {{name, "stdin"}}));
  }
  EXPECT_EQ(nlohmann::json::parse(RunTool({"list", "protocols", "--format=json"}).out).size(), 6);
}

TEST(Protocols, TheManualsGateCuresGlibcsRace) {
  const std::string gated = test::ReadFile(GNO_SOURCE_DIR "/docs/examples/glibc-gate.protocol");
  EXPECT_THAT(test::ReadFile(GNO_SOURCE_DIR "/docs/protocols.md"), HasSubstr(gated));
  for (const Job job : {Job::kForeground, Job::kBackground}) {
    EXPECT_EQ(Violated(LaunchOf(gated, job, 3)), "");
  }
  for (const char* const added : {"[foreground] sh: await all past gate",
                                  "stage: default INT QUIT TSTP  ", "stage: await all past gate"}) {
    EXPECT_EQ(Violated(LaunchOf(Edited(gated, added, ""), Job::kForeground, 2)), "terminal-returns")
        << added;
  }
}

TEST(Protocols, AStoredFileOfVersion1StillOpens) {
  const std::string text = test::ReadFile(GNO_SOURCE_DIR "/tests/compare/tool/version-1.protocol");
  const Protocol protocol = ParseProtocol("f", text).value();
  EXPECT_EQ(protocol.title, "A gate in each model, which a lost stage keeps shut");
  const std::vector<Launch> launches = PlanLaunches(protocol, 2).value();
  ASSERT_EQ(launches.size(), 2);
  EXPECT_TRUE(launches[0].renames());
  for (const Launch& launch : launches) {
    EXPECT_EQ(launch.programs[kShell].instructions.size(), launch.renames() ? 12 : 14);
    EXPECT_EQ(Violated(launch), "");
  }
}

TEST(Protocols, HowAFileWasSavedMakesNoDifference) {
  const std::string text = TextOfProtocol("gno-gsh");
  const size_t states = Explore(LaunchOf(text, Job::kForeground, 2)).value().states;
  const std::string variants[] = {
      "\xef\xbb\xbf" + absl::StrReplaceAll(text, {{"\n", "\r\n"}}) + "\x1a",
      absl::StrReplaceAll(text, {{"\n", "\r"}}),
      absl::StrReplaceAll(text, {{" ", " \t\xc2\xa0"}, {":", " : "}, {"\n", " \n\n"}}),
      absl::StrReplaceAll(text,
                          {{": ", ":"}, {"] ", "]"}, {"# ", "# \xe9"}, {"set-up", "pr\u00eat"}}),
      absl::AsciiStrToUpper(text),
      text.substr(0, text.size() - 1),
  };
  for (const std::string& variant : variants) {
    EXPECT_EQ(Explore(LaunchOf(variant, Job::kForeground, 2)).value().states, states) << variant;
  }
}

TEST(Protocols, AMistakeIsNamedWithItsLine) {
  const std::string head = "gno-protocol 1\nrules posix\n";
  const std::string forks = head + "sh: fork all\n";
  const std::string leader = "gno-protocol 1\nrules kernel\nnaming leader\n";
  std::string long_file = head;
  for (size_t line = 0; line <= kMostProtocolLines; ++line) long_file += "sh: write\n";
  std::string many_marks = head;
  for (size_t mark = 0; mark <= kMostMarks; ++mark) {
    many_marks += "sh: reach m" + std::to_string(mark) + "\n";
  }
  const std::pair<std::string, std::string> cases[] = {
      {"", "f:1: the file holds no protocol"},
      {"rules posix", "f:1: a protocol begins with 'gno-protocol 1'"},
      {"gno-protocol 2", "f:1: format version '2' is unknown"},
      {"gno-scenario 1", "f:1: this is a scenario"},
      {std::string("\xff\xfeg\0", 4), "f:1: the file is UTF-16"},
      {head + "sh: reach \xe9", "f:3: byte 0xe9 is not UTF-8"},
      {head + std::string(1001, 'x'), "f:3: the line is longer than the limit"},
      {long_file, "f:203: more than the limit of 200 lines"},
      {many_marks, "f:11: more than the limit of 8 marks"},
      {head + "sh: reach " + std::string(33, 'm'), "longer than the limit of 32 bytes"},
      {head, "f:2: the protocol has no steps"},
      {"gno-protocol 1\nsh: exit", "f:2: the rules must come first"},
      {"gno-protocol 1\nrules manual kernel", "f:2: the rules are 'manual' or 'kernel'"},
      {"gno-protocol 1\nrules posix bsd", "f:2: the rules are"},
      {head + "rules posix", "f:3: 'rules' is given twice"},
      {head + "only posix", "f:3: write 'only foreground' or 'only background'"},
      {head + "naming leader", "f:3: 'naming leader' must follow 'rules kernel'"},
      {head + "naming first", "f:3: write 'naming stable' or"},
      {forks + "title late", "f:4: 'title' belongs before the first step"},
      {head + "a: exit", "f:3: a step begins with 'sh:'"},
      {head + "sh:", "f:3: a step is missing"},
      {head + "sh: jump", "f:3: unknown step 'jump'"},
      {head + "sh: key ^Z", "f:3: 'key' is no process's step"},
      {head + "sh: tcnewpgrp", "f:3: 'tcnewpgrp' is a call of the other model"},
      {head + "sh: tcsetpgrp a", "f:3: unknown process 'a': use one of sh stage first"},
      {head + "sh: tcsetpgrp all", "f:3: a group is named after one process"},
      {head + "sh: read pty", "f:3: unexpected 'pty'"},
      {head + "sh: setpgid first", "f:3: too few words"},
      {head + "[soon] sh: exit", "f:3: unknown guard 'soon'"},
      {head + "[] sh: exit", "f:3: a guard is missing"},
      {head + "[first later] stage: exit", "f:3: this guard never holds"},
      {head + "[first stage: exit", "f:3: '[' has no ']'"},
      {head + "sh: fork stage", "f:3: this line is about one stage"},
      {head + "stage: await previous ended", "f:3: the first stage has no 'previous'"},
      {head + "stage: fork last", "f:3: only the shell forks"},
      {head + "for each stage\nsh: fork stage", "f:3: this loop has no 'end'"},
      {head + "for each stage\nfor each stage", "f:4: the loop of line 3 has no 'end'"},
      {head + "for stage", "f:3: write 'for each stage'"},
      {head + "end", "f:3: 'end' has no 'for each stage'"},
      {head + "sh: await", "f:3: a process is missing"},
      {head + "sh: await all asleep", "f:3: unknown state 'asleep'"},
      {head + "sh: await all past", "f:3: a mark must follow 'past'"},
      {head + "sh: await all ended sh running", "f:3: unexpected 'sh': put 'and' or 'or'"},
      {head + "sh: exit if sh pending USR1", "f:3: unknown signal 'USR1'"},
      {head + "sh: reach gate\nsh: await all past gate", "f:4: no line says 'stage: reach gate'"},
      {head + "sh: reach", "f:3: write 'reach MARK'"},
      {head + "startup sh: fork first", "f:3: 'startup' takes a plain step"},
      {forks + "startup sh: write", "f:4: 'startup' belongs before the rest"},
      {forks + "stage: exec if sh running", "f:4: 'exec' takes no 'if'"},
      {forks + "stage: exec\nstage: read", "f:5: after 'exec'"},
      {forks + "[foreground] stage: exec", "f:4: stage 1 of a background job has no 'stage: exec'"},
      {head + "sh: fork first\nstage: exec", "f:4: stage 2 of a foreground job is never forked"},
      {forks + "sh: fork last\nstage: exec", "f:4: this can fork a process that is already there"},
      {forks + "stage: kill INT last\nstage: exec",
       "f:4: this can name a stage that is not forked"},
      {leader + "sh: tcnewpgrp\nsh: tctpgrp sh\nsh: fork all\nstage: exec",
       "f:5: under 'naming leader', ignore or block TTOU"},
      {leader + "startup sh: ignore TTOU\nsh: fork all\nsh: tcnewpgrp\nsh: settpgrp\nstage: exec",
       "f:7: under 'naming leader', the search cannot follow"},
  };
  for (const auto& [text, complaint] : cases) {
    EXPECT_THAT(ComplaintAbout(text), HasSubstr(complaint)) << text;
  }
  EXPECT_EQ(ComplaintAbout(forks + "stage: exec"), "");
  EXPECT_THAT(ComplaintAbout(forks + "stage: exec", 10), HasSubstr("f: more than the limit of 10"));
}

TEST(Protocols, AFileMayHaveAnyName) {
  const test::TempDir directory;
  const nlohmann::json races =
      RacesIn(directory.Write("a\n#\xff<b>", TextOfProtocol("posix-glibc")));
  EXPECT_EQ(races.at("violations").at(0).at("replayed"), true);
}

}  // namespace
}  // namespace gno::compare
