// What the reports teach, in each format.
#include <nlohmann/json.hpp>

#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "gno/compare/scenario/vocabulary.h"
#include "tests/compare/support.h"
#include "tests/harness/temp_dir.h"

namespace gno::compare {
namespace {

using testing::ContainsRegex;

std::string ReportOn(std::vector<std::string> arguments, const std::string& format,
                     const std::string& input = "") {
  arguments.insert(arguments.end(), {"--format", format, "--width=200"});
  const test::Outcome outcome = RunTool(arguments, input);
  EXPECT_EQ(outcome.err, "");
  return outcome.out;
}

bool IsWellFormed(const std::string& xml) {
  return test::RunProgram({.argv = {"xmllint", "--noout", "--nonet", "-"}}, xml).status == 0;
}

size_t Occurrences(const std::string& text, const std::string& part) {
  return std::vector<std::string>(absl::StrSplit(text, part)).size() - 1;
}

// A page's summary table, as words with one space between.
std::string WordsOfSummary(const std::string& page) {
  const size_t begin = page.find("<table class='summary'");
  std::string words;
  for (const auto piece : absl::StrSplit(page.substr(begin, page.find("</table>") - begin), '<')) {
    const std::string text(piece.substr(piece.find('>') + 1));
    if (piece.find("'task'") != piece.npos || text.empty()) continue;
    words += text.front() == ' ' ? text : " " + text;
  }
  return words;
}

TEST(Reports, CommentsStandBesideTheirSteps) {
  const std::string scenario =
      std::string(kHeader) + "sh: fork a\n# Why so.\na: exit\nsh: wait a\n";
  for (const char* const format : {"text", "html", "svg"}) {
    EXPECT_THAT(ReportOn({"run", "-", "--only=memory"}, format, scenario),
                ContainsRegex("sh: fork a.*Why so.*a: exit"));
  }
  const auto runs = nlohmann::json::parse(ReportOn({"run", "-"}, "json", scenario))[0]["runs"];
  EXPECT_EQ(runs[0]["steps"][1]["comment"], "Why so.");
  EXPECT_THAT(ReportOn({"run", "early-exit"}, "text"),
              HasSubstr("the terminal has kept the group"));
}

TEST(Reports, ADifferenceBetweenMemoryAndLiveNamesItsLimit) {
  for (const char* const format : {"text", "html", "svg"}) {
    EXPECT_THAT(ReportOn({"run", "tostop-write"}, format),
                ContainsRegex("host limit: tostop.*Host limit tostop: .*TOSTOP"));
  }
  EXPECT_THAT(ReportOn({"run", "tostop-write"}, "json"), ContainsRegex("host_limits[^a-z]*tostop"));
  EXPECT_THAT(ReportOn({"run", "foreground"}, "text"), Not(HasSubstr("ost limit")));
}

TEST(Reports, ShowPosixsSessionsAndOrphans) {
  const std::vector<std::string> run = {"run", "new-terminal", "orphaned-group", "--only=posix"};
  for (const char* const format : {"text", "html"}) {
    EXPECT_THAT(ReportOn(run, format),
                ContainsRegex("s1 \\[tty\\] telnetd.*g2 orphaned.*s2 \\[pty\\] login\\(leader\\)"));
  }
  EXPECT_THAT(ReportOn(run, "svg"), HasSubstr("underline'>s2 g2<"));
  const auto steps = nlohmann::json::parse(ReportOn(run, "json"))[0]["runs"][0]["steps"];
  EXPECT_EQ(steps[3]["sessions"]["terminals"]["pty"], "s2");
  EXPECT_EQ(steps[3]["sessions"]["processes"]["login"]["leader"], true);
  EXPECT_THAT(ReportOn({"run", "new-terminal", "--only=gno memory"}, "svg"), Not(HasSubstr(">s1")));
}

TEST(Reports, ARaceSaysItsCauseAndItsCure) {
  const std::vector<std::string> races = {"races", "posix-glibc", "--stages=2"};
  for (const char* const format : {"text", "html", "svg"}) {
    EXPECT_THAT(ReportOn(races, format), ContainsRegex("Cause: \\^Z stopped.*Cure: Hold the"));
  }
  const auto violation = nlohmann::json::parse(ReportOn(races, "json"))[0]["violations"][0];
  EXPECT_THAT(violation.at("cause").get<std::string>(), HasSubstr("missed b"));
  EXPECT_THAT(violation.at("cure").get<std::string>(), HasSubstr("gate"));
}

TEST(Reports, ThePageSaysLiveOnlyOfWhatRanLive) {
  const std::string memory = ReportOn({"run", "foreground", "--only=memory"}, "html");
  EXPECT_THAT(memory, Not(HasSubstr("live")));
  EXPECT_THAT(memory, HasSubstr("in memory"));
  EXPECT_THAT(ReportOn({"run", "foreground", "--only=live"}, "html"), Not(HasSubstr("memory")));
  EXPECT_THAT(ReportOn({"run", "foreground"}, "html"), HasSubstr("in memory, and live"));
}

TEST(Reports, ThePagesSummaryHasTheTextsCountsAndMarks) {
  const std::string words = WordsOfSummary(ReportOn({"--only=memory"}, "html"));
  const std::string text = ReportOn({"--only=memory"}, "text");
  const size_t first = text.find("-\n") + 2;
  const std::vector<std::string> rows =
      absl::StrSplit(text.substr(first, text.find("\n\n") - first), '\n');
  ASSERT_GE(rows.size(), 13);
  for (const std::string& row : rows) {
    EXPECT_THAT(words, HasSubstr(absl::StrJoin(SplitWords(row), " ")));
  }
}

TEST(Reports, TwoModelsShareTheRowsOfATimelineAndStackWithThemAll) {
  const std::vector<std::string> run = {"run", "early-exit"};
  const std::string picture = ReportOn(run, "svg");
  const std::string page = ReportOn(run, "html");
  const std::string stacked = page.substr(page.find("class='stacked'"));
  EXPECT_EQ(Occurrences(stacked, "<svg"), 2);
  for (const char* const step : {"sh: fork b", "sh: tcnewpgrp", "a: tcsetpgrp a"}) {
    EXPECT_EQ(Occurrences(picture, step + std::string("</text>")), 1) << step;
    EXPECT_EQ(Occurrences(stacked, step + std::string("</text>")), 2) << step;
  }
}

TEST(Reports, SvgIsWellFormedForAnyName) {
  const test::TempDir directory;
  const std::string name = "<a>&'\"\xef\xbf\xbf\xef\xbf\xbe--\xf0\x9f\x90\x9a";
  const std::string file = directory.Write(
      "]]>&\x01\xff.scenario", std::string(kHeader) + "title ]]> <!-- &#0;\n" + "sh: fork " + name +
                                   " # \x02\xff<&\n" + name + ": exit => EIO\n");
  const std::string picture = ReportOn({"run", file, "hangup"}, "svg");
  EXPECT_THAT(picture, HasSubstr("&lt;a&gt;&amp;"));
  EXPECT_TRUE(IsWellFormed(picture));
  EXPECT_FALSE(IsWellFormed("<svg>\xef\xbf\xbf</svg>"));
  for (const char* const protocol : {"gnosh", "gno-manual"}) {
    EXPECT_TRUE(IsWellFormed(ReportOn({"races", protocol, "--stages=1"}, "svg")));
  }
}

TEST(Reports, TheManualsPicturesAreThoseThatTheToolDraws) {
  EXPECT_EQ(ReportOn({"run", "early-exit"}, "svg"),
            test::ReadFile(GNO_SOURCE_DIR "/docs/early-exit.svg"));
  EXPECT_EQ(ReportOn({"run", "-"}, "svg",
                     test::ReadFile(GNO_SOURCE_DIR "/docs/examples/lost-group.scenario")),
            test::ReadFile(GNO_SOURCE_DIR "/docs/lost-group.svg"));
}

}  // namespace
}  // namespace gno::compare
