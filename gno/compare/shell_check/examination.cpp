#include "gno/compare/shell_check/examination.h"

#include <algorithm>
#include <list>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "gno/compare/shell_check/features.h"
#include "gno/compare/shell_check/workers.h"

namespace gno::compare::shell_check {
namespace {

struct Task {
  std::string name;
  std::vector<std::string> needs;
  Workers::Work work;
};

std::vector<std::string> NamesIn(const char* needs) {
  return absl::StrSplit(needs, ' ', absl::SkipEmpty());
}

const char* StartOf(Placement placement) {
  switch (placement) {
    case Placement::kForeground:
      return "started the shell";
    case Placement::kBackground:
      return "started the shell in the background";
    case Placement::kWrapped:
      return "started the shell in its parent's group";
    case Placement::kLeader:
      return "started the shell as a session leader";
  }
  return "";
}

class Examiner {
 public:
  Examiner(const Subject& subject, const std::string& no_tracing) : subject_(subject) {
    outcomes_[kTracing] = {subject.traced ? Verdict::kPass : Verdict::kSkip, no_tracing};
  }

  void Add(const Check& check) {
    Add({check.name, NamesIn(check.needs),
         [this, &check](posix::Fd lifeline) { return Try(lifeline, check.placement, check.run); }});
  }

  absl::StatusOr<Outcomes> Run() {
    Workers workers;
    while (!waiting_.empty() || !workers.idle()) {
      const auto task = std::find_if(waiting_.begin(), waiting_.end(),
                                     [this](const Task& each) { return IsReady(each); });
      if (task == waiting_.end() || workers.full()) {
        auto [name, outcome] = workers.Collect();
        if (outcome.verdict == Verdict::kError) return absl::UnavailableError(outcome.saw);
        outcomes_[name] = std::move(outcome);
        continue;
      }
      if (const std::optional<std::string> reason = ReasonToSkip(*task)) {
        outcomes_[task->name] = {Verdict::kSkip, *reason};
      } else if (const posix::Status started = workers.Start(task->name, task->work);
                 !started.ok()) {
        return absl::UnavailableError(started.error().Describe());
      }
      waiting_.erase(task);
    }
    return outcomes_;
  }

 private:
  void Add(Task task) {
    if (!planned_.insert(task.name).second) return;
    for (const Feature& feature : Features()) {
      if (std::count(task.needs.begin(), task.needs.end(), feature.name) == 0) continue;
      Add({feature.name, NamesIn(feature.needs),
           [this, &feature](posix::Fd lifeline) { return Find(lifeline, feature); }});
    }
    waiting_.push_back(std::move(task));
  }

  bool IsReady(const Task& task) const {
    return std::all_of(task.needs.begin(), task.needs.end(), [this](const std::string& need) {
      return outcomes_.contains(need) || !planned_.contains(need);
    });
  }

  std::optional<std::string> ReasonToSkip(const Task& task) const {
    for (const std::string& need : task.needs) {
      const auto known = outcomes_.find(need);
      if (known == outcomes_.end() || known->second.verdict == Verdict::kPass) continue;
      const Outcome& outcome = known->second;
      return outcome.verdict == Verdict::kSkip ? outcome.saw : need + " has to pass first";
    }
    return std::nullopt;
  }

  Outcome Try(posix::Fd lifeline, Placement placement,
              const std::function<void(Trial&)>& run) const {
    Rig rig(lifeline);
    Trial trial(rig, outcomes_);
    if (rig.Start(subject_, placement).ok()) run(trial);
    if (!rig.trouble().ok()) return {Verdict::kError, rig.trouble().error().Describe()};
    Outcome outcome = trial.Conclude();
    outcome.did = absl::StrCat(StartOf(placement), outcome.did.empty() ? "" : "; ", outcome.did);
    return outcome;
  }

  Outcome Find(posix::Fd lifeline, const Feature& feature) const {
    std::optional<Outcome> error;
    const Outcome found = Discover(feature, [&](const std::function<bool(Trial&)>& question) {
      bool answer = false;
      if (error) return answer;
      const Outcome outcome =
          Try(lifeline, Placement::kForeground, [&](Trial& t) { answer = question(t); });
      if (outcome.verdict == Verdict::kError) error = outcome;
      return answer;
    });
    return error.value_or(found);
  }

  const Subject& subject_;
  std::set<std::string> planned_;
  std::list<Task> waiting_;
  Outcomes outcomes_;
};

}  // namespace

absl::StatusOr<Examination> Examine(const Subject& subject, const std::vector<const Check*>& checks,
                                    const std::string& no_tracing) {
  Examiner examiner(subject, no_tracing);
  for (const Check* const check : checks) examiner.Add(*check);
  absl::StatusOr<Outcomes> outcomes = examiner.Run();
  if (!outcomes.ok()) {
    return absl::UnavailableError(
        absl::StrCat("cannot run '", subject.words.front(), "': ", outcomes.status().message()));
  }
  return Examination{absl::StrJoin(subject.words, " "), *std::move(outcomes)};
}

}  // namespace gno::compare::shell_check
