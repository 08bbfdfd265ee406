#include "gno/compare/report/text.h"

#include <algorithm>
#include <functional>

#include "absl/strings/str_cat.h"
#include "gno/compare/agreement/host_limits.h"
#include "gno/compare/report/columns.h"
#include "gno/compare/scenario/printer.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using absl::StrCat;
using Items = TextTable::Items;

Items Just(std::string_view text) { return {std::string(text)}; }

// The last errno that a step gave, or signal that stopped or killed a process.
std::string LastIncident(const Trace& trace) {
  if (trace.CountFailures() > 0) return "FAILED";
  std::string incident = "ok";
  for (size_t index = 0; index < trace.frames.size(); ++index) {
    const Frame& frame = trace.frames[index];
    if (frame.outcome && frame.outcome->kind == Outcome::kFailed) incident = NameOf(*frame.outcome);
    for (const ProcessId id : Cast{kMostProcesses}.processes()) {
      const int signal = frame.snapshot.processes[id].signal;
      if (signal == 0 || signal == trace.Before(index).processes[id].signal) continue;
      incident = NameOfSignal(signal);
    }
  }
  return incident;
}

std::string CallsIn(const Comparison& comparison, std::string_view model) {
  for (const Trace& trace : comparison.traces) {
    if (ModelOf(trace.runner.rules) == model) return StrCat(trace.calls);
  }
  return "-";
}

std::string StepTable(const Comparison& comparison, std::span<const Column> columns,
                      const TextStyle& style) {
  const Scenario& scenario = comparison.scenario;
  std::vector<std::string> headings = {"line", "step"};
  std::vector<Items> start = {{}, {"(start)"}};
  for (const Column& column : columns) {
    headings.push_back(column.Heading());
    start.push_back(DescribeGroups(scenario, column.trace().start));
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
      for (const Items& part : {cell.fates, cell.groups, cell.failures}) {
        items.insert(items.end(), part.begin(), part.end());
      }
      if (!cell.failures.empty()) emphasis = Emphasis::kFailure;
    }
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
  return text + "\n" + Failures(comparison, style) + Paragraph(DescribeChecks(comparison), style);
}

// Every line but the schedule's own is a comment, so that the whole can be saved and run.
std::string RaceAsText(const Race& race, const TextStyle& style) {
  const std::string note = StrCat(
      "But ", race.replay.traces.front().frames.back().failures.at(0).found,
      race.replayed ? ". The real kernel showed it too." : ". The real kernel did NOT show it.");
  std::string text = Print(race.replay.scenario);
  for (const std::string& line : Wrap(note, style.width - 2)) text += "# " + line + "\n";
  return text;
}

}  // namespace

std::string ListAsText(std::span<const Scenario> scenarios, const TextStyle& style) {
  TextTable table({"scenario", "task"});
  for (const Scenario& scenario : scenarios) table.AddRow({{scenario.name}, {scenario.title}});
  return table.Render(style);
}

std::string SummaryAsText(std::span<const Comparison> comparisons, const TextStyle& style) {
  std::vector<std::string> headings = {"\nscenario", "calls\nGNO:POSIX"};
  for (const Trace& trace : comparisons.front().traces) {
    headings.push_back(
        std::string(NameOf(trace.runner.side)).append("\n").append(NameOf(trace.runner.rules)));
  }
  TextTable table(headings);
  std::string failures;
  for (const Comparison& comparison : comparisons) {
    bool differs = false;
    for (size_t index = 0; index < comparison.scenario.entries.size(); ++index) {
      differs = differs || RunnersDiffer(comparison, index);
    }
    std::vector<Items> row = {
        {StrCat(comparison.scenario.name, differs ? " !" : "")},
        {StrCat(CallsIn(comparison, "gno"), ":", CallsIn(comparison, "posix"))}};
    for (const Trace& trace : comparison.traces) row.push_back({LastIncident(trace)});
    const Emphasis emphasis = differs ? Emphasis::kDifference : Emphasis::kNone;
    table.AddRow(row, comparison.passed() ? emphasis : Emphasis::kFailure);
    failures += Failures(comparison, style);
  }
  return table.Render(style) + "\n" + failures +
         Paragraph(
             "manual and kernel are GNO's two dialects. A cell is the run's last error, or last "
             "signal that stopped or killed; ! marks runners that differ.",
             style) +
         Paragraph("Next: gno-compare run NAME, gno-compare races, gno-compare --help.", style);
}

std::string RunsAsText(std::span<const Comparison> comparisons, const TextStyle& style) {
  std::string text;
  for (const Comparison& comparison : comparisons) text += RunAsText(comparison, style) + "\n";
  return text + Paragraph(
                    "'g2 1+2 [tty] a b*' is a group that 1 terminal and 2 processes refer to: it "
                    "holds tty, and b is stopped. ! marks a step on which the runners differ.",
                    style);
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
    table.AddRow({Just(search.protocol), Just(ModelOf(search.launch.rules)),
                  Just(NameOf(search.launch.job)), Just(StrCat(search.states)), violated},
                 emphasis);
  }
  return text + table.Render(style) + "\n" +
         Paragraph(StrCat("Every interleaving of a shell and a ", searches.front().launch.stages,
                          "-stage pipeline, with a key and an early exit at any point. A violation "
                          "was seen on the real kernel too, unless it is marked (?)."),
                   style);
}

std::string SurveysAsText(std::span<const Survey> surveys, const TextStyle& style) {
  std::string text;
  std::vector<std::string> headings = {""};
  for (const Survey& survey : surveys) {
    headings.emplace_back(NameOf(survey.rules));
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
  for (const HostLimit& limit : HostLimits()) {
    const auto applies = [&](const Survey& survey) { return limit.AppliesTo(survey.rules); };
    if (std::ranges::none_of(surveys, applies)) continue;
    add_row(
        limit.name, [&](const Survey& survey) { return survey.TimesMet(limit.name); },
        limit.description);
  }
  add_row("disagreements", &Survey::disagreements, "that no host limit explains");
  return text + table.Render(style);
}

}  // namespace gno::compare
