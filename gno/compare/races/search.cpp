#include "gno/compare/races/search.h"

#include <algorithm>
#include <deque>

#include "absl/container/flat_hash_set.h"
#include "gno/compare/scenario/parser.h"
#include "gno/compare/scenario/printer.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

// How a state was first reached. State zero is the start.
struct Origin {
  uint32_t previous = 0;
  Move move;
};

class Explorer {
 public:
  explicit Explorer(const Launch& launch) : launch_(launch) {}

  Exploration Run() {
    Visit(World(launch_), {});
    // States leave the queue in the order of their numbers.
    for (uint32_t state = 0; !queue_.empty(); ++state, queue_.pop_front()) {
      for (const Move move : queue_.front().Moves()) {
        World next = queue_.front();
        const Step step = next.StepFor(move);
        const Outcome outcome = next.Make(move);
        Check(next, step, outcome, {state, move});
        Visit(std::move(next), {state, move});
      }
    }
    std::sort(violations_.begin(), violations_.end(),
              [](const Violation& a, const Violation& b) { return a.property < b.property; });
    return {origins_.size(), std::move(violations_)};
  }

 private:
  void Visit(World world, Origin origin) {
    if (!seen_.insert(world.fingerprint().value()).second) return;
    origins_.push_back(origin);
    queue_.push_back(std::move(world));
  }

  void Check(const World& world, const Step& step, Outcome outcome, Origin origin) {
    for (const Property property : kAllProperties) {
      if (violated_[static_cast<size_t>(property)]) continue;
      const std::optional<Expectation> breach = FindBreach(property, launch_, world, step, outcome);
      if (!breach) continue;
      violated_.set(static_cast<size_t>(property));
      violations_.push_back({property, ScheduleTo(origin, property, *breach)});
    }
  }

  Scenario ScheduleTo(Origin origin, Property property, const Expectation& breach) const {
    std::deque<Move> moves = {origin.move};
    for (uint32_t state = origin.previous; state != 0; state = origins_[state].previous) {
      moves.push_front(origins_[state].move);
    }
    std::vector<Step> steps = launch_.start_up;
    World world(launch_);
    for (const Move move : moves) {
      steps.push_back(world.StepFor(move));
      world.Make(move);
    }
    if (property == Property::kBackgroundGetsNoInput) {
      steps.insert(steps.end() - 1, {.action = Action::kType});
    }

    Scenario schedule;
    schedule.runners = RunnerSet(launch_.rules);
    for (size_t index = 0; index < launch_.stages; ++index) {
      schedule.process_names.emplace_back(1, static_cast<char>('a' + index));
    }
    for (const Step& step : steps) schedule.entries.push_back({step, NaturalRunners(step.action)});
    schedule.entries.back().expectations.push_back(breach);
    return schedule;
  }

  const Launch& launch_;
  absl::flat_hash_set<std::pair<uint64_t, uint64_t>> seen_;
  std::deque<Origin> origins_;
  std::deque<World> queue_;
  std::bitset<kAllProperties.size()> violated_;
  std::vector<Violation> violations_;
};

// It is the printed schedule that is run, so what a person copies is what was replayed.
absl::StatusOr<Race> Replay(const std::string& launch_name, Violation violation) {
  violation.schedule.title =
      launch_name + ": " + std::string(DescribeViolation(violation.property));
  const absl::StatusOr<Scenario> schedule = ParseScenario(
      launch_name + ", " + std::string(NameOf(violation.property)), Print(violation.schedule));
  if (!schedule.ok()) return schedule.status();
  absl::StatusOr<Comparison> replay = Compare(*schedule, RunnerSet::All());
  if (!replay.ok()) return replay.status();
  const Frame& memory = replay->traces.front().frames.back();
  const Frame& live = replay->traces.back().frames.back();
  const bool replayed = !live.failures.empty() && live.snapshot == memory.snapshot;
  return Race{violation.property, *std::move(replay), replayed};
}

}  // namespace

Exploration Explore(const Launch& launch) { return Explorer(launch).Run(); }

absl::StatusOr<Search> FindRaces(const Protocol& protocol, Job job, size_t stages) {
  const Launch launch = PlanLaunch(protocol, job, stages);
  Exploration exploration = Explore(launch);
  Search search{protocol.name, launch, exploration.states, {}};
  for (Violation& violation : exploration.violations) {
    absl::StatusOr<Race> race =
        Replay(std::string(protocol.name).append(", ").append(NameOf(job)), std::move(violation));
    if (!race.ok()) return race.status();
    search.races.push_back(*std::move(race));
  }
  return search;
}

}  // namespace gno::compare
