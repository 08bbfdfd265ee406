#include "gno/compare/agreement/oracle.h"

#include <map>

namespace gno::compare {
namespace {

using posix::Pgid;

// Ids below `first` must be the same. The rest need only group the same things.
bool Alike(const Transition& a, const Transition& b, Pgid first) {
  return a.outcome == b.outcome && Renumbered(a.after, first) == Renumbered(b.after, first);
}

}  // namespace

Snapshot Renumbered(Snapshot snapshot, Pgid first) {
  std::map<Pgid, Pgid> numbers;
  snapshot.RenameGroups([&](Pgid group) {
    if (group < first) return group;
    const Pgid next(first.value() + static_cast<int>(numbers.size()));
    return numbers.try_emplace(group, next).first->second;
  });
  return snapshot;
}

Oracle::Oracle(Rules rules, Naming naming, HostTraits traits, Cast cast)
    : rules_(rules),
      cast_(cast),
      model_(Kernel::Boot(rules, cast)),
      host_(rules, naming, traits, cast) {}

Prediction Oracle::Predict(const Step& step, const PerProcess<bool>& unreaped_orphans) {
  Prediction prediction{.model = {model_->Perform(step), model_->Look()},
                        .host = {host_.Predict(step, unreaped_orphans), host_.Look()}};
  const bool alike = Alike(prediction.model, prediction.host, Pgid(1));
  prediction.host.after = host_.LookFromOutside();

  bool met_any = false;
  for (const HostLimit& limit : HostLimits()) {
    const bool met =
        model_->limits_met().Contains(limit.id) || host_.limits_met().Contains(limit.id);
    if (!met || !limit.AppliesTo(rules_)) continue;
    met_any = true;
    if (!alike || limit.effect == HostLimit::kMayShowLater) prediction.limits.push_back(&limit);
  }
  prediction.consistent = alike || met_any;
  if (met_any) model_->Follow(host_);
  return prediction;
}

bool Oracle::Confirm(Prediction& prediction, const Transition& live) {
  bool overtaken = false;
  for (const ProcessId id : cast_.processes()) {
    int& predicted = prediction.host.after.processes[id].signal;
    if (predicted == SIGHUP || live.after.processes[id].signal != SIGHUP) continue;
    if (!host_.LetHangupOvertake(id)) return false;
    predicted = SIGHUP;
    overtaken = true;
  }
  if (overtaken) {
    prediction.limits.push_back(&Describe(Limit::kSignalOrder));
    model_->Follow(host_);
  }
  return Alike(prediction.host, live, kFirstNamelessGroup);
}

}  // namespace gno::compare
