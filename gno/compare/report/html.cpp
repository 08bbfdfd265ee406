#include "gno/compare/report/html.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "gno/compare/report/markup.h"
#include "gno/compare/report/summary.h"
#include "gno/compare/report/timeline.h"
#include "gno/compare/scenario/printer.h"

namespace gno::compare {
namespace {

using absl::StrAppend;
using absl::StrCat;

// A picture cannot flow, so each timeline is there twice: whole, and in parts that stack.
constexpr char kHead[] = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>gno-compare</title>
<style>
body { margin: 2rem auto; padding: 0 1rem; max-width: 76rem; color: #1b1f24; background: #fff;
       font: 15px/1.45 system-ui, sans-serif; overflow-wrap: break-word }
h2 { margin: 2.5rem 0 0; padding-top: 1rem; border-top: 1px solid #d0d4d9 }
p { max-width: 52rem }
svg { display: block; max-width: 100%; height: auto; margin: 1rem 0 }
.stacked { display: none }
.wide { overflow-x: auto; margin: 1rem 0 }
table { border-collapse: collapse }
th, td { padding: .25rem .7rem; border-bottom: 1px solid #e3e6ea; text-align: left;
         vertical-align: top }
.summary td:first-child { white-space: nowrap }
.steps td, pre { font: 13px/1.5 monospace }
.steps td span { display: block }
pre { padding: .7rem; background: #f3f4f6; overflow-x: auto }
summary { cursor: pointer }
.differs { background: #fff3c9 }
.groups { color: #555d68 }
.aside { color: #1f6140; font-style: italic }
.steps .aside td { border: 0; max-width: 0; font: italic 14px/1.45 system-ui, sans-serif }
.failure { color: #b3261e; font-weight: bold }
@media (max-width: 800px) {
  body { padding: 0 .5rem }
  .side-by-side { display: none }
  .stacked { display: block }
  th, td { padding: .25rem .3rem; font-size: 13px }
  .steps td { font-size: 12px }
  .task { display: none }
  .summary th, .summary td { padding: .25rem .15rem; font-size: 11px }
  .summary th + th { writing-mode: vertical-rl; vertical-align: middle; text-align: right }
}
</style>
</head>
<body>
)";

std::string Page(const char* heading, const std::string& introduction, const std::string& body) {
  return StrCat(kHead, "<h1>", heading, "</h1>\n<p>", introduction,
                " In a timeline, time runs downward and a dot marks the process that acts.</p>\n",
                body, "</body>\n</html>\n");
}

std::string Element(const char* tag, std::string_view text, std::string_view kind = "") {
  return StrCat("<", tag, kind.empty() ? "" : StrCat(" class='", std::string(kind), "'"), ">",
                Escape(text), "</", tag, ">");
}

std::string Elements(const char* tag, const std::vector<std::string>& items,
                     std::string_view kind = "") {
  std::string html;
  for (const std::string& item : items) {
    if (!item.empty()) html += Element(tag, item, kind);
  }
  return html;
}

std::string Table(const char* kind, const std::string& headings, const std::string& rows) {
  return StrCat("<div class='wide'><table class='", kind, "'>\n<tr>", headings, "</tr>\n", rows,
                "</table></div>\n");
}

std::string Link(size_t section, std::string_view text) {
  return StrCat("<a href='#s", section, "'>", Escape(text), "</a>");
}

std::string StepTable(const Comparison& comparison, const std::vector<Column>& columns) {
  const Scenario& scenario = comparison.scenario;
  std::string headings = Elements("th", {"line", "step"});
  std::string rows = "<tr><td></td><td>(start)</td>";
  for (const Column& column : columns) {
    headings += Element("th", column.Heading());
    StrAppend(&rows, "<td>", Elements("span", DescribeStart(scenario, column), "groups"), "</td>");
  }
  rows += "</tr>\n";
  for (size_t index = 0; index < scenario.entries.size(); ++index) {
    if (!IsWorthShowing(comparison, index)) continue;
    const Entry& entry = scenario.entries[index];
    if (!entry.comment.empty()) {
      StrAppend(&rows, "<tr class='aside'><td></td><td colspan='", columns.size() + 1, "'>",
                Escape(entry.comment), "</td></tr>\n");
    }
    const bool differs = RunnersDiffer(comparison, index);
    StrAppend(
        &rows, differs ? "<tr class='differs'>" : "<tr>",
        Elements("td", {StrCat(entry.line, differs ? " !" : ""), Print(scenario, entry.step)}));
    for (const Column& column : columns) {
      const Cell cell = CellOf(scenario, column, index);
      StrAppend(&rows, "<td>", Escape(cell.result), Elements("span", cell.fates),
                Elements("span", cell.groups, "groups"), Elements("span", cell.sessions, "groups"),
                Elements("span", cell.orphans), Elements("span", cell.limits, "aside"),
                Elements("span", cell.failures, "failure"), "</td>");
    }
    rows += "</tr>\n";
  }
  return Table("steps", headings, rows) + Element("p", kStepKey) + "\n";
}

std::string Timelines(const Comparison& comparison, const std::vector<Column>& columns) {
  const std::string title = "Timeline of " + comparison.scenario.name;
  std::string html =
      StrCat("<div class='side-by-side'>\n", WideTimeline(comparison, columns).AsSvg(title),
             "</div>\n<div class='stacked'>\n");
  for (const Column& column : columns) {
    html += NarrowTimeline(comparison, column).AsSvg(StrCat(title, ", ", column.Heading()));
  }
  return html + "</div>\n";
}

std::string Section(size_t number, const Comparison& comparison,
                    const std::vector<std::string>& remarks) {
  const Scenario& scenario = comparison.scenario;
  const std::vector<Column> columns = ColumnsOf(comparison);
  return StrCat("<h2 id='s", number, "'>", Escape(scenario.name), "</h2>\n",
                Elements("p", {scenario.title}), Elements("p", {scenario.comment}, "aside"),
                Elements("p", DescribeFailures(comparison), "failure"), "\n",
                Timelines(comparison, columns), Elements("p", remarks),
                "<details open><summary>Step by step (", DescribeChecks(comparison),
                ")</summary>\n", StepTable(comparison, columns), "</details>\n");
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

std::string WhereTheyRan(std::span<const Comparison> comparisons) {
  size_t in_memory = 0;
  size_t live = 0;
  for (const Comparison& comparison : comparisons) {
    const auto ran = [&comparison](Side side) {
      return std::ranges::any_of(comparison.traces,
                                 [side](const Trace& trace) { return trace.runner.side == side; });
    };
    if (ran(Side::kMemory)) ++in_memory;
    if (ran(Side::kLive)) ++live;
  }
  constexpr char kInMemory[] = "on kernels in memory";
  constexpr char kLive[] = "live with real processes on real terminals";
  if (live == 0) return StrCat("Each scenario ran ", kInMemory, " only.");
  if (in_memory == 0) return StrCat("Each scenario ran ", kLive, ".");
  const bool all = in_memory == comparisons.size() && live == comparisons.size();
  return StrCat("Each scenario ran ", kInMemory, all ? ", and " : ", or ", kLive,
                all ? "." : ", as the table shows.");
}

std::string SummaryTable(const Summary& summary) {
  std::string headings =
      StrCat("<th>scenario</th>", Element("th", "task", "task"), "<th>calls<br>GNO:POSIX</th>");
  for (const Runner runner : summary.runners) {
    StrAppend(&headings, "<th>", Escape(NameOf(runner.side)), "<br>", Escape(NameOf(runner.rules)),
              "</th>");
  }
  std::string rows;
  for (size_t number = 0; number < summary.rows.size(); ++number) {
    const Summary::Row& row = summary.rows[number];
    StrAppend(&rows, row.runners_differ ? "<tr class='differs'><td>" : "<tr><td>",
              Link(number, row.comparison->scenario.name), row.runners_differ ? " !" : "", "</td>",
              Element("td", row.comparison->scenario.title, "task"), Element("td", row.calls));
    for (const std::string& incident : row.incidents) {
      rows += Element("td", incident, incident == "FAILED" ? "failure" : "");
    }
    rows += row.comparison->passed() ? Element("td", "held") : Element("td", "FAILED", "failure");
    rows += "</tr>\n";
  }
  return Table("summary", headings + "<th>expectations</th>", rows) + Element("p", kSummaryKey);
}

}  // namespace

std::string RunsAsHtml(std::span<const Comparison> comparisons) {
  std::string body = SummaryTable(Summarize(comparisons)) + "\n";
  for (size_t number = 0; number < comparisons.size(); ++number) {
    body += Section(number, comparisons[number], DescribeLimits(comparisons[number]));
  }
  return Page("Job control, side by side",
              WhereTheyRan(comparisons) + " Runners that agreed on every step share a timeline.",
              body);
}

std::string RacesAsHtml(std::span<const Search> searches) {
  std::string contents;
  std::string sections;
  size_t number = 0;
  for (const Search& search : searches) {
    std::string links;
    for (const Race& race : search.races) {
      StrAppend(&links, links.empty() ? "" : ", ", Link(number, NameOf(race.property)),
                race.replayed ? "" : " (?)");
      StrAppend(&sections, Section(number++, race.replay, DescribeRace(race)),
                "<p>The schedule, as a scenario:</p>\n", Listing(race.replay.scenario));
    }
    const Launch& launch = search.launch;
    StrAppend(&contents, "<tr>", Element("td", launch.protocol),
              Element("td", ModelOf(launch.rules)), Element("td", NameOf(launch.job)),
              Element("td", StrCat(search.states)), "<td>", links.empty() ? "none" : links,
              "</td></tr>\n");
  }
  const std::string headings = Elements("th", {"protocol", "model", "job", "states", "violated"});
  return Page("Races in launching a pipeline", DescribeSearches(searches),
              Table("contents", headings, contents) + sections);
}

}  // namespace gno::compare
