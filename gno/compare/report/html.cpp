#include "gno/compare/report/html.h"

#include "absl/strings/str_cat.h"
#include "gno/compare/report/columns.h"
#include "gno/compare/report/markup.h"
#include "gno/compare/report/timeline.h"
#include "gno/compare/scenario/printer.h"

namespace gno::compare {
namespace {

using absl::StrAppend;
using absl::StrCat;

constexpr char kHead[] = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>gno-compare</title>
<style>
body { margin: 2rem auto; padding: 0 1rem; max-width: 72rem; color: #1b1f24; background: #fff;
       font: 15px/1.45 system-ui, sans-serif; overflow-wrap: break-word }
h2 { margin: 2.5rem 0 0; padding-top: 1rem; border-top: 1px solid #d0d4d9 }
.wide { overflow-x: auto; margin: 1rem 0 }
table { border-collapse: collapse }
th, td { padding: .25rem .7rem; border-bottom: 1px solid #e3e6ea; text-align: left;
         vertical-align: top }
.steps td, pre { font: 13px/1.5 monospace }
.steps td span { display: block; white-space: nowrap }
pre { padding: .7rem; background: #f3f4f6; overflow-x: auto }
summary { cursor: pointer }
.differs { background: #fff3c9 }
.groups { color: #555d68 }
.failure { color: #b3261e; font-weight: bold }
</style>
</head>
<body>
)";

std::string Page(const char* heading, const char* introduction, const std::string& body) {
  return StrCat(kHead, "<h1>", heading, "</h1>\n<p>", introduction,
                " In a timeline, time runs downward and a dot marks the process that acts.</p>\n",
                body, "</body>\n</html>\n");
}

std::string Table(const char* kind, const std::vector<std::string>& headings,
                  const std::string& rows) {
  std::string html = StrCat("<div class='wide'><table class='", kind, "'>\n<tr>");
  for (const std::string& heading : headings) StrAppend(&html, "<th>", Escape(heading), "</th>");
  return StrCat(html, "</tr>\n", rows, "</table></div>\n");
}

std::string Td(std::string_view text) { return StrCat("<td>", Escape(text), "</td>"); }

std::string Spans(const char* kind, const std::vector<std::string>& items) {
  std::string html;
  for (const std::string& item : items) {
    StrAppend(&html, "<span class='", kind, "'>", Escape(item), "</span>");
  }
  return html;
}

std::string Link(size_t section, std::string_view text) {
  return StrCat("<a href='#s", section, "'>", Escape(text), "</a>");
}

std::string StepTable(const Comparison& comparison) {
  const Scenario& scenario = comparison.scenario;
  const std::vector<Column> columns = ColumnsOf(comparison);
  std::vector<std::string> headings = {"line", "step"};
  for (const Column& column : columns) headings.push_back(column.Heading());
  std::string rows;
  for (size_t index = 0; index < scenario.entries.size(); ++index) {
    if (!IsWorthShowing(comparison, index)) continue;
    const Entry& entry = scenario.entries[index];
    const bool differs = RunnersDiffer(comparison, index);
    StrAppend(&rows, differs ? "<tr class='differs'>" : "<tr>",
              Td(StrCat(entry.line, differs ? " !" : "")), Td(Print(scenario, entry.step)));
    for (const Column& column : columns) {
      const Cell cell = CellOf(scenario, column, index);
      StrAppend(&rows, "<td>", Escape(cell.result), Spans("fates", cell.fates),
                Spans("groups", cell.groups), Spans("failure", cell.failures), "</td>");
    }
    rows += "</tr>\n";
  }
  return Table("steps", headings, rows) +
         "<p><code>g2 1+2 [tty] a b*</code> is a group that 1 terminal and 2 processes refer to: "
         "it holds tty, and b is stopped. ! marks a step on which the runners differ.</p>\n";
}

std::string Section(size_t number, const Comparison& comparison) {
  const Scenario& scenario = comparison.scenario;
  std::string html = StrCat("<h2 id='s", number, "'>", Escape(scenario.name), "</h2>\n<p>",
                            Escape(scenario.title), "</p>\n");
  for (const std::string& failure : DescribeFailures(comparison)) {
    StrAppend(&html, "<p class='failure'>", Escape(failure), "</p>\n");
  }
  return StrCat(html, "<div class='wide'>\n", Timeline(comparison),
                "</div>\n<details open><summary>Step by step (", DescribeChecks(comparison),
                ")</summary>\n", StepTable(comparison), "</details>\n");
}

// Escape would turn the line ends into question marks.
std::string Listing(const Scenario& scenario) {
  std::string html = "<pre>";
  const std::string text = Print(scenario);
  for (size_t start = 0, end = 0; (end = text.find('\n', start)) != text.npos; start = end + 1) {
    StrAppend(&html, Escape(text.substr(start, end - start)), "\n");
  }
  return html + "</pre>\n";
}

}  // namespace

std::string RunsAsHtml(std::span<const Comparison> comparisons) {
  std::string contents;
  std::string sections;
  for (size_t number = 0; number < comparisons.size(); ++number) {
    const Comparison& comparison = comparisons[number];
    StrAppend(&contents, "<tr><td>", Link(number, comparison.scenario.name), "</td>",
              Td(comparison.scenario.title),
              comparison.passed() ? Td("held") : "<td class='failure'>FAILED</td>", "</tr>\n");
    sections += Section(number, comparison);
  }
  return Page("Job control, side by side",
              "Each scenario ran on kernels in memory, and live with real processes on real "
              "terminals. Runners that agreed on every step share a timeline.",
              Table("contents", {"scenario", "task", "expectations"}, contents) + sections);
}

std::string RacesAsHtml(std::span<const Search> searches) {
  std::string contents;
  std::string sections;
  size_t number = 0;
  for (const Search& search : searches) {
    std::string links;
    for (const Race& race : search.races) {
      StrAppend(&links, links.empty() ? "" : ", ", Link(number, NameOf(race.property)));
      StrAppend(&sections, Section(number++, race.replay), "<p>The real kernel ",
                race.replayed ? "showed it too" : "did <b>not</b> show it",
                ". The schedule, as a scenario:</p>\n", Listing(race.replay.scenario));
    }
    StrAppend(&contents, "<tr>", Td(search.protocol), Td(ModelOf(search.launch.rules)),
              Td(NameOf(search.launch.job)), Td(StrCat(search.launch.stages)),
              Td(StrCat(search.states)), "<td>", links.empty() ? "none" : links, "</td></tr>\n");
  }
  return Page(
      "Races in launching a pipeline",
      "Every interleaving of a shell and its stages was explored. Each violation has its shortest "
      "schedule, which was replayed on the real kernel.",
      Table("contents", {"protocol", "model", "job", "stages", "states", "violated"}, contents) +
          sections);
}

}  // namespace gno::compare
