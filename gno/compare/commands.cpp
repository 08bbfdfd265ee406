#include "gno/compare/commands.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "gno/compare/report/html.h"
#include "gno/compare/report/json.h"
#include "gno/compare/report/text.h"
#include "gno/compare/scenario/builtin.h"
#include "gno/compare/scenario/parser.h"
#include "gno/compare/scenario/source.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using absl::StatusOr;
using absl::StrCat;

const Builtin* FindBuiltin(std::string_view name) {
  for (const Builtin& builtin : Builtins()) {
    if (SameWord(builtin.name, name)) return &builtin;
  }
  return nullptr;
}

StatusOr<Scenario> Load(const std::string& name) {
  if (const Builtin* const builtin = FindBuiltin(name)) {
    return ParseScenario(builtin->name, builtin->text);
  }
  const StatusOr<std::string> bytes = ReadSource(name);
  if (bytes.ok()) return ParseScenario(name == "-" ? "stdin" : name, *bytes);
  if (!absl::IsNotFound(bytes.status())) return bytes.status();
  return absl::NotFoundError(
      StrCat(name, ": no such file or built-in scenario; 'gno-compare list' names those"));
}

// Every file is read before any is run, so that a mistake shows at once.
StatusOr<std::vector<Scenario>> LoadAll(std::vector<std::string> names) {
  if (names.empty()) {
    for (const Builtin& builtin : Builtins()) names.emplace_back(builtin.name);
  }
  std::vector<Scenario> scenarios;
  for (const std::string& name : names) {
    StatusOr<Scenario> scenario = Load(name);
    if (!scenario.ok()) return scenario.status();
    scenarios.push_back(*std::move(scenario));
  }
  return scenarios;
}

StatusOr<Report> List(const Options& options) {
  const StatusOr<std::vector<Scenario>> scenarios = LoadAll({});
  if (!scenarios.ok()) return scenarios.status();
  if (options.format == Format::kJson) return Report{ListAsJson(*scenarios)};
  return Report{ListAsText(*scenarios, options.style)};
}

StatusOr<Report> Show(const std::string& name) {
  if (const Builtin* const builtin = FindBuiltin(name)) return Report{std::string(builtin->text)};
  return absl::NotFoundError(
      StrCat(name, ": no such built-in scenario; 'gno-compare list' names them"));
}

StatusOr<Report> RunScenarios(const Options& options) {
  const StatusOr<std::vector<Scenario>> scenarios = LoadAll(options.operands);
  if (!scenarios.ok()) return scenarios.status();
  std::vector<Comparison> comparisons;
  for (const Scenario& scenario : *scenarios) {
    if ((scenario.runners & options.runners).empty()) {
      return absl::InvalidArgumentError(StrCat(scenario.name, ": it is only for [",
                                               scenario.runners.Describe(),
                                               "], which --only leaves out"));
    }
    StatusOr<Comparison> comparison = Compare(scenario, options.runners);
    if (!comparison.ok()) return comparison.status();
    comparisons.push_back(*std::move(comparison));
  }
  const bool passed = std::ranges::all_of(comparisons, &Comparison::passed);
  if (options.format == Format::kJson) return Report{RunsAsJson(comparisons), passed};
  if (options.format == Format::kHtml) return Report{RunsAsHtml(comparisons), passed};
  const auto as_text = options.subcommand == Subcommand::kRun ? RunsAsText : SummaryAsText;
  return Report{as_text(comparisons, options.style), passed};
}

absl::Status CheckProtocolName(const std::string& name) {
  std::vector<std::string_view> known;
  for (const Protocol& protocol : Protocols()) known.push_back(protocol.name);
  if (std::ranges::count(known, name) > 0) return {};
  known.erase(std::unique(known.begin(), known.end()), known.end());
  std::string message = StrCat("unknown protocol '", name, "': use one of");
  for (const std::string_view other : known) message.append(" ").append(other);
  return absl::InvalidArgumentError(message);
}

// To find a race is the command's purpose, not its failure.
StatusOr<Report> Races(const Options& options) {
  for (const std::string& name : options.operands) {
    if (absl::Status known = CheckProtocolName(name); !known.ok()) return known;
  }
  std::vector<Search> searches;
  for (const Protocol& protocol : Protocols()) {
    if (!options.operands.empty() && std::ranges::count(options.operands, protocol.name) == 0) {
      continue;
    }
    for (const Job job : {Job::kForeground, Job::kBackground}) {
      StatusOr<Search> search = FindRaces(protocol, job, options.stages);
      if (!search.ok()) return search.status();
      searches.push_back(*std::move(search));
    }
  }
  if (options.format == Format::kJson) return Report{RacesAsJson(searches)};
  if (options.format == Format::kHtml) return Report{RacesAsHtml(searches)};
  return Report{RacesAsText(searches, options.style)};
}

StatusOr<Report> Agree(const Options& options) {
  std::vector<Survey> surveys;
  bool passed = true;
  for (const Rules rules : kAllRules) {
    if ((options.runners & RunnerSet(rules)).empty()) continue;
    StatusOr<Survey> survey = RunSurvey(rules, options.seed, options.count);
    if (!survey.ok()) return survey.status();
    passed = passed && survey->disagreements == 0;
    surveys.push_back(*std::move(survey));
  }
  if (options.format == Format::kJson) return Report{SurveysAsJson(surveys), passed};
  return Report{SurveysAsText(surveys, options.style), passed};
}

}  // namespace

StatusOr<Report> Execute(const Options& options) {
  switch (options.subcommand) {
    case Subcommand::kSummary:
    case Subcommand::kRun:
      return RunScenarios(options);
    case Subcommand::kList:
      return List(options);
    case Subcommand::kShow:
      return Show(options.operands.front());
    case Subcommand::kRaces:
      return Races(options);
    case Subcommand::kAgree:
      return Agree(options);
    case Subcommand::kVersion:
      return Report{"gno-compare " GNO_VERSION "\n"};
    case Subcommand::kHelp:
      break;
  }
  return Report{std::string(Usage())};
}

}  // namespace gno::compare
