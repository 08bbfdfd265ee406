#include "gno/compare/races/search.h"

#include <algorithm>
#include <bitset>
#include <deque>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_cat.h"

namespace gno::compare {
namespace {

// How a state was first reached. State zero is the start.
struct Origin {
  uint32_t previous = 0;
  Move move;
};

class Explorer {
 public:
  Explorer(const Launch& launch, size_t most_states) : launch_(launch), most_states_(most_states) {}

  // The queue holds the states at one distance from the start, counted in steps. Moves that take
  // no step add to those, so they all come first.
  absl::StatusOr<Exploration> Run() {
    Visit(World(launch_), {});
    for (uint32_t state = 0; !queue_.empty();) {
      for (uint32_t index = 0; index < queue_.size(); ++index) {
        const absl::Status made = MakeMoves(queue_[index], state + index, Moves::kWithoutStep);
        if (!made.ok()) return made;
      }
      for (size_t left = queue_.size(); left > 0; --left, ++state, queue_.pop_front()) {
        const absl::Status made = MakeMoves(queue_.front(), state, Moves::kWithStep);
        if (!made.ok()) return made;
      }
    }
    std::sort(violations_.begin(), violations_.end(),
              [](const Violation& a, const Violation& b) { return a.property < b.property; });
    return Exploration{origins_.size(), std::move(violations_)};
  }

 private:
  enum class Moves { kWithoutStep, kWithStep };

  absl::Status MakeMoves(const World& world, uint32_t state, Moves which) {
    for (const Move move : world.Moves()) {
      const std::optional<Step> step = world.StepFor(move);
      if (step.has_value() != (which == Moves::kWithStep)) continue;
      if (absl::Status possible = world.CheckPossible(move); !possible.ok()) return possible;
      World next = world;
      const Outcome outcome = next.Make(move);
      Check(next, step, outcome, {state, move});
      Visit(std::move(next), {state, move});
    }
    if (origins_.size() <= most_states_) return {};
    return absl::ResourceExhaustedError(absl::StrCat(launch_.protocol, ": more than the limit of ",
                                                     most_states_, " states: try fewer --stages"));
  }

  void Visit(World world, Origin origin) {
    if (!seen_.insert(world.fingerprint().value()).second) return;
    origins_.push_back(origin);
    queue_.push_back(std::move(world));
  }

  void Check(const World& world, const std::optional<Step>& step, Outcome outcome, Origin origin) {
    for (const Property property : kAllProperties) {
      if (violated_[static_cast<size_t>(property)]) continue;
      const std::optional<Harm> harm = FindHarm(property, launch_, world, step, outcome);
      if (!harm) continue;
      violated_.set(static_cast<size_t>(property));
      violations_.push_back({property, *harm, MovesTo(origin)});
    }
  }

  std::vector<Move> MovesTo(Origin origin) const {
    std::vector<Move> moves = {origin.move};
    for (uint32_t state = origin.previous; state != 0; state = origins_[state].previous) {
      moves.push_back(origins_[state].move);
    }
    return {moves.rbegin(), moves.rend()};
  }

  const Launch& launch_;
  size_t most_states_;
  absl::flat_hash_set<std::pair<uint64_t, uint64_t>> seen_;
  std::deque<Origin> origins_;
  std::deque<World> queue_;
  std::bitset<kAllProperties.size()> violated_;
  std::vector<Violation> violations_;
};

}  // namespace

absl::StatusOr<Exploration> Explore(const Launch& launch, size_t most_states) {
  return Explorer(launch, most_states).Run();
}

}  // namespace gno::compare
