// gno-compare as a person or a script uses it.
#include <sys/resource.h>

#include <nlohmann/json.hpp>

#include "absl/strings/str_split.h"
#include "posix/process.h"
#include "tests/compare/support.h"
#include "tests/harness/processes.h"
#include "tests/harness/temp_dir.h"
#include "tests/harness/terminal.h"

namespace gno::compare {
namespace {

using Json = nlohmann::json;
using testing::ContainsRegex;

std::vector<std::string> Lines(const std::string& text) { return absl::StrSplit(text, '\n'); }

size_t WidthOf(const std::string& text) {
  size_t width = 0;
  for (const std::string& line : Lines(text)) width = std::max(width, line.size());
  return width;
}

std::string Text(const std::string& body) { return kHeader + body; }

TEST(Tool, TheSummaryRunsEveryBuiltinOnEveryRunnerAndFitsOneScreen) {
  const test::Outcome summary = RunTool({});
  EXPECT_EQ(summary.status, 0) << summary.out << summary.err;
  EXPECT_LE(Lines(summary.out).size(), 24);
  EXPECT_LE(WidthOf(summary.out), 80);
  EXPECT_THAT(summary.out, ContainsRegex("early-exit ! +3:5( +ok){4}( +TTIN){2}\n"));
  const Json list = Json::parse(RunTool({"list", "--format=json"}).out);
  EXPECT_GE(list.size(), 11);
  for (const Json& builtin : list) {
    EXPECT_THAT(summary.out, HasSubstr("\n" + builtin.at("scenario").get<std::string>() + " "));
  }
  // The manual's table is this one.
  EXPECT_THAT(test::ReadFile(GNO_SOURCE_DIR "/docs/models.md"),
              HasSubstr(summary.out.substr(0, summary.out.find("\n\n"))));
}

TEST(Tool, RunShowsResultsHoldersCountsAndDifferences) {
  const test::Outcome run = RunTool({"run", "early-exit", "--width=200"});
  EXPECT_EQ(run.status, 0);
  EXPECT_THAT(run.out,
              ContainsRegex("\n5 +sh: tcnewpgrp +ok; g1 0\\+1 sh; g2 1\\+0 \\[tty\\] +-\n"));
  EXPECT_THAT(run.out, ContainsRegex("\n24 ! +b: read +input +stopped; sh stopped by TTIN"));
  EXPECT_THAT(run.out, Not(HasSubstr("\033")));
}

TEST(Tool, AFailedExpectationIsNamedAndGivesStatusOne) {
  for (const char* const format : {"text", "json", "html", "svg"}) {
    const test::Outcome run =
        RunTool({"run", "-", "--format", format}, Text("key ^Z\n\nexpect running sh\n"));
    EXPECT_EQ(run.status, 1) << format;
    EXPECT_THAT(run.out, HasSubstr("sh is stopped by TSTP"));
  }
}

TEST(Tool, TextFitsAnyWidth) {
  const std::string name(32, 'n');
  const std::string wordy =
      Text("title " + std::string(300, 't') + "\nsh: fork " + name + "\n" + name + ": exit => EIO");
  for (const size_t width : {40UL, 61UL, 80UL}) {
    const std::string flag = "--width=" + std::to_string(width);
    const std::string run = RunTool({"run", "tostop-write", "hangup", "-", flag}, wordy).out;
    EXPECT_THAT(run, HasSubstr("failed: 6"));
    EXPECT_LE(WidthOf(run), width) << run;
    EXPECT_LE(WidthOf(RunTool({"--only=memory", flag}).out), width);
  }
}

TEST(Tool, OnATerminalItTakesItsWidthAndUsesColourUnlessAskedNotTo) {
  const auto shown = [](const std::string& setting) {
    test::Terminal terminal;
    terminal.Resize(24, 50);
    terminal.Start(
        {.argv = {kTool, "run", "early-exit"}, .environment = {"TERM=xterm", "NO_COLOR", setting}});
    EXPECT_TRUE(terminal.Expect("differ."));
    EXPECT_EQ(terminal.AwaitExit(), 0);
    return terminal.skipped();
  };
  EXPECT_THAT(shown("LC_ALL=C"), HasSubstr("\033[1;33m24 !"));
  EXPECT_LE(WidthOf(shown("NO_COLOR=1")), 50);
  EXPECT_THAT(shown("TERM=dumb"), Not(HasSubstr("\033")));
}

TEST(Tool, JsonHoldsEveryRunnersSteps) {
  const Json runs = Json::parse(RunTool({"run", "stop-resume", "--format=json"}).out)[0]["runs"];
  ASSERT_EQ(runs.size(), 6);
  EXPECT_EQ(runs[2]["runner"], "live-manual");
  EXPECT_EQ(runs[2]["steps"][3], Json::parse(R"({
    "line": 13, "step": "key ^Z", "result": "ok",
    "after": {
      "terminals": {"tty": "g2"},
      "groups": [{"group": "g1", "tty_refs": 0, "process_refs": 1},
                 {"group": "g2", "tty_refs": 1, "process_refs": 1}],
      "processes": {"sh": {"state": "running", "signal": null, "group": "g1"},
                    "job": {"state": "stopped", "signal": "TSTP", "group": "g2"}}}})"));
}

TEST(Tool, NamesStayTextInHtmlAndThePageLoadsNothing) {
  const test::TempDir directory;
  const std::string file = directory.Write("<i>\xff.scenario", Text(R"(title </p><script>'&
    start <script>alert(1)</script> "><img/src=x>
    <script>alert(1)</script>: fork <b>
    expect exited <b>)"));
  const std::string page = RunTool({"run", file, "--format=html"}).out;
  EXPECT_THAT(page, HasSubstr("&lt;script&gt;alert(1)&lt;/script&gt;: fork &lt;b&gt;"));
  EXPECT_THAT(page, HasSubstr("<svg"));
  for (const char* const markup : {"<script", "<img", "<b>", "<i>", "<link", "url(", "\xff"}) {
    EXPECT_THAT(page, Not(HasSubstr(markup)));
  }
  EXPECT_TRUE(Json::accept(RunTool({"run", file, "--format=json"}).out));
}

TEST(Tool, TheManualsExamplesPass) {
  for (const std::string name : {"interrupt", "gsh-background", "setpgid-bypass"}) {
    const std::string path = GNO_SOURCE_DIR "/docs/examples/" + name + ".scenario";
    const test::Outcome run = RunTool({"run", path});
    EXPECT_EQ(run.status, 0) << run.out << run.err;
  }
  EXPECT_THAT(test::ReadFile(GNO_SOURCE_DIR "/docs/scenarios.md"),
              HasSubstr(test::ReadFile(GNO_SOURCE_DIR "/docs/examples/interrupt.scenario")));
  EXPECT_EQ(RunTool({"run", "-"}, RunTool({"show", "hangup"}).out).status, 0);
}

TEST(Tool, RacesInJsonListsEachProtocolWithSchedulesThatCanBeRun) {
  const test::Outcome races = RunTool({"races", "--stages=2", "--format=json"});
  EXPECT_EQ(races.status, 0);
  std::map<std::string, Json> protocols;
  for (const Json& protocol : Json::parse(races.out)) protocols[protocol.at("protocol")] = protocol;
  EXPECT_EQ(protocols.size(), 6);
  EXPECT_EQ(protocols.at("gnosh").at("violations"), Json::array());
  EXPECT_EQ(protocols.at("gnosh").at("searches").size(), 4);
  EXPECT_GT(protocols.at("gnosh").at("states").get<int>(), 0);
  const Json& violation = protocols.at("posix-glibc").at("violations").at(0);
  EXPECT_EQ(violation.at("property"), "terminal-returns");
  EXPECT_EQ(violation.at("replayed"), true);
  EXPECT_EQ(RunTool({"run", "-", "--only=live"}, violation.at("schedule")).status, 1);
}

TEST(Tool, RacesAndAgreeReportInEveryForm) {
  EXPECT_THAT(RunTool({"races", "gno-manual", "--stages=1"}).out,
              ContainsRegex("showed it too.*gno-manual +gno +foreground +[0-9]+ +none"));
  EXPECT_THAT(RunTool({"races", "gno-manual", "--stages=1", "--format=html"}).out,
              ContainsRegex("<svg.*showed it too.*<pre>gno-scenario 1\n"));
  EXPECT_THAT(RunTool({"agree", "--count=2"}).out, ContainsRegex("disagreements +0 +0 +0"));
  const Json survey =
      Json::parse(RunTool({"agree", "--count=3", "--only=posix", "--format=json"}).out).at(0);
  EXPECT_EQ(survey.at("rules"), "posix");
  EXPECT_EQ(survey.at("sequences"), 3);
  const Json both =
      Json::parse(RunTool({"agree", "--count=1", "--naming=both", "--format=json"}).out);
  ASSERT_EQ(both.size(), 5);
  EXPECT_EQ(both[1].at("naming"), "leader");
}

TEST(Tool, BadUseGetsItsCauseAndStatusTwo) {
  const test::TempDir directory;
  const std::string bad = directory.Write("bad", Text("sh: jump"));
  const std::pair<std::vector<std::string>, std::string> cases[] = {
      {{"frob"}, "unknown command 'frob'"},
      {{"--frob"}, "unknown option '--frob'"},
      {{"-x"}, "unknown option '-x'"},
      {{"--format"}, "--format needs a value"},
      {{"--format=xml"}, "--format takes text, json, html or svg"},
      {{"agree", "--format=svg"}, "agree has no SVG form"},
      {{"--naming=first"}, "--naming takes stable, leader or both"},
      {{"run", "--naming=both"}, "run takes one naming"},
      {{"list", "--format=html"}, "list has no HTML form"},
      {{"list", "extra"}, "unexpected 'extra'"},
      {{"run", "--stages=2"}, "run does not take --stages"},
      {{"races", "--stages=6"}, "--stages takes a number from 1 to 5"},
      {{"races", "bash"}, "unknown protocol 'bash'"},
      {{"--only=bsd"}, "'bsd' chooses no runner"},
      {{"show", "nothing"}, "no such built-in scenario"},
      {{"run", "nothing"}, "nothing: no such file or built-in scenario"},
      {{"run", directory.path()}, "Is a directory"},
      {{"run", "/dev/zero"}, "larger than the limit"},
      {{"run", "hangup", bad}, bad + ":2: unknown step 'jump'"},
  };
  for (const auto& [arguments, cause] : cases) {
    const test::Outcome outcome = RunTool(arguments);
    EXPECT_EQ(outcome.status, 2) << cause;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
    EXPECT_EQ(outcome.out, "");
  }
  EXPECT_THAT(RunTool({"--help"}).out, HasSubstr("usage: gno-compare"));
  EXPECT_THAT(RunTool({"--version"}).out, ContainsRegex("^gno-compare [0-9]"));
}

TEST(Tool, LiveRunsDoNotDependOnInheritedSignals) {
  const auto hostile = [] {
    for (const int signal : {SIGCHLD, SIGHUP, SIGINT, SIGTTIN}) std::signal(signal, SIG_IGN);
    posix::BlockSignals({SIGTSTP, SIGTTOU, SIGCONT});
  };
  const test::Outcome summary = test::RunProgram({.argv = {kTool}, .before_exec = hostile});
  EXPECT_EQ(summary.status, 0) << summary.out << summary.err;
}

TEST(Tool, AShortageOfDescriptorsIsAnError) {
  const auto limit = [] {
    const rlimit few{10, 10};
    setrlimit(RLIMIT_NOFILE, &few);
  };
  const test::Outcome run =
      test::RunProgram({.argv = {kTool, "run", "foreground"}, .before_exec = limit});
  EXPECT_EQ(run.status, 2);
  EXPECT_THAT(run.err, ContainsRegex("live-manual: cannot start a process.*: Too many open files"));
}

// A stopped orphan in a session of its own is out of reach of any hangup. The harness fails a test
// that leaves a process behind.
TEST(Tool, KilledInMidRunItLeavesNoProcess) {
  std::string text = Text("only live posix\nsh: fork a\na: setsid\na: exec\na: kill STOP a\n");
  for (int step = 0; step < 900; ++step) text += "sh: exec\n";
  const test::TempDir directory;
  test::Terminal terminal;
  const posix::Pid tool = terminal.Start({.argv = {kTool, "run", directory.Write("long", text)}});
  const std::function<bool(posix::Pid)> has_stopped_descendant = [&](posix::Pid parent) {
    return std::ranges::any_of(test::ChildrenOf(parent), [&](const posix::ProcessInfo& child) {
      return test::IsStopped(child.pid) || has_stopped_descendant(child.pid);
    });
  };
  ASSERT_TRUE(test::Eventually([&] { return has_stopped_descendant(tool); }));
  ASSERT_TRUE(posix::Kill(tool, SIGKILL).ok());
  EXPECT_EQ(terminal.AwaitExit(), 128 + SIGKILL);
  EXPECT_TRUE(test::Eventually([] {
    return std::ranges::none_of(test::ChildrenOf(posix::Getpid()), &posix::ProcessInfo::live);
  }));
}

}  // namespace
}  // namespace gno::compare
