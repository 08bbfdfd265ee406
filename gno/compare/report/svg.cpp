#include "gno/compare/report/svg.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "gno/compare/report/summary.h"
#include "gno/compare/report/timeline.h"

namespace gno::compare {
namespace {

using absl::StrCat;

constexpr int kNarrowestCaption = 72 * kCharacterWidth;

const std::string& CaptionOf(const Scenario& scenario) {
  return scenario.title.empty() ? scenario.name : scenario.title;
}

void AddFigure(const Comparison& comparison, const std::vector<std::string>& remarks,
               Picture& sheet) {
  const Scenario& scenario = comparison.scenario;
  const Picture timeline = WideTimeline(comparison, ColumnsOf(comparison));
  const int width = std::max(kNarrowestCaption, timeline.width);
  sheet.AddBelow(TextBlock(CaptionOf(scenario), width, kBold), sheet.height == 0 ? 0 : 4 * kMargin);
  sheet.AddBelow(TextBlock(scenario.comment, width, kAside));
  sheet.AddBelow(timeline, kMargin);
  for (const std::string& failure : DescribeFailures(comparison)) {
    sheet.AddBelow(TextBlock(failure, width, kAlarming), kMargin);
  }
  for (const std::string& remark : remarks) sheet.AddBelow(TextBlock(remark, width), kMargin);
}

}  // namespace

std::string RunsAsSvg(std::span<const Comparison> comparisons) {
  Picture sheet;
  for (const Comparison& comparison : comparisons) {
    AddFigure(comparison, DescribeLimits(comparison), sheet);
  }
  return sheet.AsSvg(comparisons.size() == 1 ? CaptionOf(comparisons[0].scenario) : "Timelines");
}

std::string RacesAsSvg(std::span<const Search> searches) {
  Picture sheet;
  for (const Search& search : searches) {
    for (const Race& race : search.races) AddFigure(race.replay, DescribeRace(race), sheet);
  }
  for (const Search& search : searches) {
    if (!search.races.empty()) continue;
    const Launch& launch = search.launch;
    const std::string verdict =
        StrCat(launch.protocol, ", ", std::string(ModelOf(launch.rules)), ", ",
               std::string(NameOf(launch.job)), ": no race in ", search.states, " states");
    sheet.AddBelow(TextBlock(verdict, kNarrowestCaption, kBold),
                   sheet.height == 0 ? 0 : 2 * kMargin);
  }
  return sheet.AsSvg("Races in launching a pipeline");
}

}  // namespace gno::compare
