#include "gno/compare/commands.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "gno/compare/report/html.h"
#include "gno/compare/report/json.h"
#include "gno/compare/report/svg.h"
#include "gno/compare/report/text.h"
#include "gno/compare/scenario/builtin.h"
#include "gno/compare/scenario/parser.h"
#include "gno/compare/scenario/source.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using absl::StatusOr;
using absl::StrCat;

// A kind of file, of which some are built in.
template <typename T>
struct Shelf {
  std::span<const Builtin> builtins;
  StatusOr<T> (*parse)(std::string_view file, std::string_view bytes);
  absl::Status (*not_found)(const std::string& name);
};

Shelf<Scenario> Scenarios() {
  return {Builtins(), ParseScenario, [](const std::string& name) {
            return absl::NotFoundError(StrCat(
                name, ": no such file or built-in scenario; 'gno-compare list' names those"));
          }};
}

Shelf<Protocol> Protocols() {
  return {BuiltinProtocols(), ParseProtocol, [](const std::string& name) {
            std::string message = StrCat("unknown protocol '", name, "': name a file, or one of");
            for (const Builtin& builtin : BuiltinProtocols())
              message.append(" ").append(builtin.name);
            return absl::NotFoundError(message);
          }};
}

const Builtin* FindBuiltin(std::span<const Builtin> builtins, std::string_view name) {
  for (const Builtin& builtin : builtins) {
    if (SameWord(builtin.name, name)) return &builtin;
  }
  return nullptr;
}

template <typename T>
StatusOr<T> Load(const Shelf<T>& shelf, const std::string& name) {
  if (const Builtin* const builtin = FindBuiltin(shelf.builtins, name)) {
    return shelf.parse(builtin->name, builtin->text);
  }
  const StatusOr<std::string> bytes = ReadSource(name);
  if (bytes.ok()) return shelf.parse(name == "-" ? "stdin" : name, *bytes);
  return absl::IsNotFound(bytes.status()) ? shelf.not_found(name) : bytes.status();
}

// Every file is read before any is run, so that a mistake shows at once.
template <typename T>
StatusOr<std::vector<T>> LoadAll(const Shelf<T>& shelf, std::vector<std::string> names) {
  if (names.empty()) {
    for (const Builtin& builtin : shelf.builtins) names.emplace_back(builtin.name);
  }
  std::vector<T> all;
  for (const std::string& name : names) {
    StatusOr<T> one = Load(shelf, name);
    if (!one.ok()) return one.status();
    all.push_back(*std::move(one));
  }
  return all;
}

template <typename T>
StatusOr<Report> List(const Shelf<T>& shelf, Catalogue catalogue, const Options& options) {
  const StatusOr<std::vector<T>> all = LoadAll(shelf, {});
  if (!all.ok()) return all.status();
  for (const T& one : *all) catalogue.titles.emplace_back(one.name, one.title);
  if (options.format == Format::kJson) return Report{ListAsJson(catalogue)};
  return Report{ListAsText(catalogue, options.style)};
}

StatusOr<Report> List(const Options& options) {
  if (!options.operands.empty() && SameWord(options.operands[0], "protocols")) {
    return List(Protocols(), {"protocol", "launch"}, options);
  }
  return List(Scenarios(), {"scenario", "task"}, options);
}

StatusOr<Report> Show(const std::string& name) {
  for (const std::span<const Builtin> builtins : {Builtins(), BuiltinProtocols()}) {
    const Builtin* const builtin = FindBuiltin(builtins, name);
    if (builtin != nullptr) return Report{std::string(builtin->text)};
  }
  return absl::NotFoundError(StrCat(name,
                                    ": no such built-in scenario or protocol; "
                                    "'gno-compare list [protocols]' names them"));
}

StatusOr<Report> RunScenarios(const Options& options) {
  const StatusOr<std::vector<Scenario>> scenarios = LoadAll(Scenarios(), options.operands);
  if (!scenarios.ok()) return scenarios.status();
  std::vector<Comparison> comparisons;
  for (const Scenario& scenario : *scenarios) {
    if ((scenario.runners & options.runners).empty()) {
      return absl::InvalidArgumentError(StrCat(scenario.name, ": it is only for [",
                                               scenario.runners.Describe(),
                                               "], which --only leaves out"));
    }
    StatusOr<Comparison> comparison = Compare(scenario, options.runners, options.namings[0]);
    if (!comparison.ok()) return comparison.status();
    comparisons.push_back(*std::move(comparison));
  }
  const bool passed = std::ranges::all_of(comparisons, &Comparison::passed);
  if (options.format == Format::kJson) return Report{RunsAsJson(comparisons), passed};
  if (options.format == Format::kHtml) return Report{RunsAsHtml(comparisons), passed};
  if (options.format == Format::kSvg) return Report{RunsAsSvg(comparisons), passed};
  const auto as_text = options.subcommand == Subcommand::kRun ? RunsAsText : SummaryAsText;
  return Report{as_text(comparisons, options.style), passed};
}

// Each protocol once: the built-in ones in their own order, and then the files.
StatusOr<std::vector<Launch>> PlanAll(const Options& options) {
  StatusOr<std::vector<Protocol>> protocols = LoadAll(Protocols(), options.operands);
  if (!protocols.ok()) return protocols.status();
  std::ranges::stable_sort(*protocols, {}, [](const Protocol& protocol) {
    const std::span<const Builtin> builtins = BuiltinProtocols();
    return std::ranges::find(builtins, protocol.name, &Builtin::name) - builtins.begin();
  });
  std::vector<Launch> all;
  for (const Protocol& protocol : *protocols) {
    if (std::ranges::count(all, protocol.name, &Launch::protocol) > 0) continue;
    const StatusOr<std::vector<Launch>> launches = PlanLaunches(protocol, options.stages);
    if (!launches.ok()) return launches.status();
    all.insert(all.end(), launches->begin(), launches->end());
  }
  return all;
}

// To find a race is the command's purpose, not its failure.
StatusOr<Report> Races(const Options& options) {
  const StatusOr<std::vector<Launch>> launches = PlanAll(options);
  if (!launches.ok()) return launches.status();
  std::vector<Search> searches;
  for (const Launch& launch : *launches) {
    StatusOr<Search> search = FindRaces(launch);
    if (!search.ok()) return search.status();
    searches.push_back(*std::move(search));
  }
  if (options.format == Format::kJson) return Report{RacesAsJson(searches)};
  if (options.format == Format::kHtml) return Report{RacesAsHtml(searches)};
  if (options.format == Format::kSvg) return Report{RacesAsSvg(searches)};
  return Report{RacesAsText(searches, options.style)};
}

StatusOr<Report> Agree(const Options& options) {
  std::vector<Survey> surveys;
  bool passed = true;
  for (const Rules rules : kAllRules) {
    if ((options.runners & RunnerSet(rules)).empty()) continue;
    for (const Naming naming : options.namings) {
      StatusOr<Survey> survey = RunSurvey(rules, options.seed, options.count, naming);
      if (!survey.ok()) return survey.status();
      passed = passed && survey->disagreements == 0;
      surveys.push_back(*std::move(survey));
      if (rules == Rules::kPosix) break;  // It does not use libgno.
    }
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
