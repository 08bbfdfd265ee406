#include "gno/compare/agreement/shrink.h"

namespace gno::compare {
namespace {

Scenario Without(const Scenario& scenario, size_t unwanted) {
  Scenario shorter = scenario;
  shorter.entries.clear();
  PerProcess<bool> born;
  born[kLogin] = born[kFirstProcess] = true;
  for (size_t index = 0; index < scenario.entries.size(); ++index) {
    const Entry& entry = scenario.entries[index];
    const Step& step = entry.step;
    if (index == unwanted || !born[step.actor]) continue;
    if (step.action == Action::kFork) born[step.target] = true;
    if (born[step.target] && born[step.leader]) shorter.entries.push_back({step, entry.runners});
  }
  return shorter;
}

}  // namespace

Scenario Shrink(Scenario scenario, const std::function<bool(const Scenario&)>& still_shows) {
  for (bool shrank = true; shrank;) {
    shrank = false;
    for (size_t index = scenario.entries.size(); index-- > 0;) {
      Scenario shorter = Without(scenario, index);
      if (shorter.entries.empty() || !still_shows(shorter)) continue;
      scenario = std::move(shorter);
      shrank = true;
    }
  }
  return scenario;
}

}  // namespace gno::compare
