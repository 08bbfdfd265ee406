#include "gno/compare/report/text.h"

#include <algorithm>
#include <functional>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "gno/compare/agreement/host_limits.h"
#include "gno/compare/report/columns.h"
#include "gno/compare/report/summary.h"
#include "gno/compare/scenario/printer.h"

namespace gno::compare {
namespace {

using absl::StrCat;
using Items = TextTable::Items;

Items Just(std::string_view text) { return {std::string(text)}; }

std::string StepTable(const Comparison& comparison, std::span<const Column> columns,
                      const TextStyle& style) {
  const Scenario& scenario = comparison.scenario;
  std::vector<std::string> headings = {"line", "step"};
  std::vector<Items> start = {{}, {"(start)"}};
  for (const Column& column : columns) {
    headings.push_back(column.Heading());
    start.push_back(DescribeStart(scenario, column));
  }
  TextTable table(headings);
  table.AddRow(start);

  for (size_t index = 0; index < scenario.entries.size(); ++index) {
    if (!IsWorthShowing(comparison, index)) continue;
    const Entry& entry = scenario.entries[index];
    const bool differs = RunnersDiffer(comparison, index);
    Emphasis emphasis = differs ? Emphasis::kDifference : Emphasis::kNone;
    std::vector<Items> row = {{StrCat(entry.line, differs ? " !" : "")},
                              {Print(scenario, entry.step)}};
    for (const Column& column : columns) {
      const Cell cell = CellOf(scenario, column, index);
      Items& items = row.emplace_back(Just(cell.result.empty() ? "-" : cell.result));
      for (const Items& part :
           {cell.fates, cell.groups, cell.sessions, cell.orphans, cell.limits, cell.failures}) {
        items.insert(items.end(), part.begin(), part.end());
      }
      if (!cell.failures.empty()) emphasis = Emphasis::kFailure;
    }
    table.AddComment(entry.comment);
    table.AddRow(row, emphasis);
  }
  return table.Render(style);
}

std::string Failures(const Comparison& comparison, const TextStyle& style) {
  std::string text;
  for (const std::string& failure : DescribeFailures(comparison)) {
    text += Paragraph(failure, style, Emphasis::kFailure);
  }
  return text;
}

std::string RunAsText(const Comparison& comparison, const TextStyle& style) {
  const Scenario& scenario = comparison.scenario;
  std::string text =
      Paragraph(StrCat(scenario.name, scenario.title.empty() ? "" : ": ", scenario.title), style,
                Emphasis::kHeading);
  text += Comment(scenario.comment, style.width);
  // Columns that would be too narrow to read go in a further table.
  constexpr size_t kRoomForSteps = 24;
  constexpr size_t kRoomForColumn = 18;
  const std::vector<Column> columns = ColumnsOf(comparison);
  const size_t most = std::max<size_t>(1, (style.width - kRoomForSteps) / kRoomForColumn);
  const size_t tables = (columns.size() + most - 1) / most;
  for (size_t table = 0; table < tables; ++table) {
    const size_t first = table * columns.size() / tables;
    const size_t last = (table + 1) * columns.size() / tables;
    absl::StrAppend(&text, "\n",
                    StepTable(comparison, std::span(columns).subspan(first, last - first), style));
  }
  text += "\n";
  for (const std::string& limit : DescribeLimits(comparison)) text += Paragraph(limit, style);
  return text + Failures(comparison, style) + Paragraph(DescribeChecks(comparison), style);
}

// Every line but the schedule's own is a comment, so that the whole can be saved and run.
std::string RaceAsText(const Race& race, const TextStyle& style) {
  std::vector<std::string> remarks = DescribeRace(race);
  for (const Failure& failure : race.replay.traces.front().frames.back().failures) {
    remarks.front().insert(0, StrCat("But ", failure.found, ". "));
  }
  std::string text = Print(race.replay.scenario);
  for (const std::string& remark : remarks) text += Comment(remark, style.width);
  return text;
}

// "Host limits met: hangup, last-close."
std::string NameLimits(std::span<const Comparison> comparisons, const TextStyle& style) {
  std::string names;
  for (const HostLimit* const limit : LimitsMet(comparisons)) {
    names.append(names.empty() ? "" : ", ").append(limit->name);
  }
  return names.empty() ? "" : Paragraph(StrCat("Host limits met: ", names, "."), style);
}

}  // namespace

std::string ListAsText(const Catalogue& catalogue, const TextStyle& style) {
  TextTable table({catalogue.kind, catalogue.heading});
  for (const auto& [name, title] : catalogue.titles) table.AddRow({{name}, {title}});
  return table.Render(style);
}

std::string SummaryAsText(std::span<const Comparison> comparisons, const TextStyle& style) {
  const Summary summary = Summarize(comparisons);
  std::vector<std::string> headings = {"\nscenario", "calls\nGNO:POSIX"};
  for (const Runner runner : summary.runners) {
    headings.push_back(std::string(NameOf(runner.side)).append("\n").append(NameOf(runner.rules)));
  }
  TextTable table(headings);
  std::string failures;
  for (const Summary::Row& row : summary.rows) {
    const Comparison& comparison = *row.comparison;
    std::vector<Items> cells = {{StrCat(comparison.scenario.name, row.runners_differ ? " !" : "")},
                                {row.calls}};
    for (const std::string& incident : row.incidents) cells.push_back({incident});
    const Emphasis emphasis = row.runners_differ ? Emphasis::kDifference : Emphasis::kNone;
    table.AddRow(cells, comparison.passed() ? emphasis : Emphasis::kFailure);
    failures += Failures(comparison, style);
  }
  return table.Render(style) + "\n" + failures + Paragraph(kSummaryKey, style) +
         NameLimits(comparisons, style) +
         Paragraph("Next: gno-compare run NAME, gno-compare races, gno-compare --help.", style);
}

std::string RunsAsText(std::span<const Comparison> comparisons, const TextStyle& style) {
  std::string text;
  for (const Comparison& comparison : comparisons) text += RunAsText(comparison, style) + "\n";
  return text + Paragraph(kStepKey, style);
}

std::string RacesAsText(std::span<const Search> searches, const TextStyle& style) {
  std::string text;
  TextTable table({"protocol", "model", "job", "states", "violated"});
  for (const Search& search : searches) {
    Items violated;
    for (const Race& race : search.races) {
      text += RaceAsText(race, style) + "\n";
      violated.push_back(std::string(NameOf(race.property)) + (race.replayed ? "" : " (?)"));
    }
    const Emphasis emphasis = violated.empty() ? Emphasis::kNone : Emphasis::kDifference;
    if (violated.empty()) violated = {"none"};
    table.AddRow({Just(search.launch.protocol), Just(ModelOf(search.launch.rules)),
                  Just(NameOf(search.launch.job)), Just(StrCat(search.states)), violated},
                 emphasis);
  }
  return text + table.Render(style) + "\n" + Paragraph(DescribeSearches(searches), style);
}

std::string SurveysAsText(std::span<const Survey> surveys, const TextStyle& style) {
  std::string text;
  std::vector<std::string> headings = {""};
  const bool some_lead = std::ranges::count(surveys, Naming::kLeader, &Survey::naming) > 0;
  for (const Survey& survey : surveys) {
    std::string& heading = headings.emplace_back(NameOf(survey.rules));
    const bool is_named = survey.rules != Rules::kPosix && some_lead;
    if (is_named) heading.append("\n").append(NameOf(survey.naming));
    for (const Scenario& example : survey.examples) text += Print(example) + "\n";
  }
  headings.emplace_back();
  TextTable table(headings);
  const auto add_row = [&](std::string_view name, const auto& count, std::string_view note) {
    std::vector<Items> row = {Just(name)};
    for (const Survey& survey : surveys) row.push_back({StrCat(std::invoke(count, survey))});
    row.push_back(Just(note));
    table.AddRow(row);
  };
  add_row("sequences", &Survey::sequences, "");
  add_row("steps that agreed", &Survey::steps_agreed, "");
  add_row("steps predicted", &Survey::steps_predicted,
          "at a host limit, and exactly as it foretold");
  add_row("cut short", &Survey::cut_short, "sequences that a limit ended early");
  add_row(
      "cut short, %",
      [](const Survey& survey) {
        const double share =
            static_cast<double>(survey.cut_short) / static_cast<double>(survey.sequences);
        return absl::StrFormat("%.1f", 100 * share);
      },
      "");
  for (const HostLimit& limit : HostLimits()) {
    const auto met_it = [&](const Survey& survey) { return survey.TimesMet(limit.name) > 0; };
    if (std::ranges::none_of(surveys, met_it)) continue;
    add_row(
        limit.name, [&](const Survey& survey) { return survey.TimesMet(limit.name); },
        limit.description);
  }
  add_row("disagreements", &Survey::disagreements, "that no host limit explains");
  return text + table.Render(style);
}

}  // namespace gno::compare
