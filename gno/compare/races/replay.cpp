#include "gno/compare/races/replay.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "gno/compare/scenario/parser.h"
#include "gno/compare/scenario/printer.h"
#include "gno/compare/scenario/utf8.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using Kind = Harm::Kind;

Entry EntryOf(const Step& step) { return {step, NaturalRunners(step.action)}; }

Entry WaitFor(ProcessId id) {
  return EntryOf({.action = Action::kWait, .actor = kShell, .target = id});
}

std::vector<ProcessId> ForkedStages(const Launch& launch, const std::vector<Entry>& entries) {
  std::vector<ProcessId> stages;
  for (const Entry& entry : entries) {
    const Step& step = entry.step;
    if (step.action == Action::kFork && step.target != launch.parked())
      stages.push_back(step.target);
  }
  return stages;
}

void AssertAbsenceOf(const Harm& harm, const Launch& launch, std::vector<Entry>& entries) {
  const auto expect = [&entries](Expectation expectation) {
    expectation.runners =
        expectation.claim == Claim::kResult ? entries.back().runners : RunnerSet::All();
    entries.back().expectations.push_back(expectation);
  };
  switch (harm.kind) {
    case Kind::kInShellsGroup:
      return expect({Claim::kApart, {kShell, harm.victim}});
    case Kind::kInOtherGroup:
      return expect({Claim::kTogether, {harm.other, harm.victim}});
    case Kind::kStoppedForReading:
    case Kind::kShellLost:
      return expect({Claim::kRunning, {harm.victim}});
    case Kind::kRefusedRead:
      return expect({.claim = Claim::kResult, .outcome = Outcome::kNothing});
    case Kind::kGotInput:
      entries.insert(entries.end() - 1, EntryOf({.action = Action::kType}));
      return expect({.claim = Claim::kResult, .outcome = Outcome::kStopped});
    case Kind::kTerminalNotBack:
      return expect({Claim::kForeground, {kShell}});
    case Kind::kJobDivided:
      // The shell hears of the stop and of any exit, and then has nothing more to collect.
      for (const ProcessId id : ForkedStages(launch, entries)) {
        if (id != harm.other) entries.push_back(WaitFor(id));
      }
      entries.push_back(WaitFor(harm.other));
      expect({.claim = Claim::kResult, .outcome = Outcome::kNothing});
      return expect({Claim::kUndivided, {harm.victim, harm.other}});
    case Kind::kEndlessWait:
      return;
  }
}

// A file's name, as far as a scenario's title can hold it.
std::string FitForTitle(std::string_view path) {
  std::string name;
  for (path.remove_prefix(path.rfind('/') + 1); !path.empty();) {
    const std::optional<Character> character = FirstCharacter(path);
    const size_t size = character ? character->size : 1;
    name += character && !character->IsControl() && path[0] != '#' ? path.substr(0, size) : "?";
    path.remove_prefix(size);
  }
  return name;
}

// It is the printed schedule that is run, so what a person copies is what was replayed.
absl::StatusOr<Race> Replay(const Launch& launch, const Violation& violation) {
  const std::string name = FitForTitle(launch.protocol).append(", ").append(NameOf(launch.job));
  Scenario found = ScheduleOf(launch, violation);
  found.title = absl::StrCat(name, ": ", std::string(DescribeViolation(violation.property)));
  const absl::StatusOr<Scenario> schedule = ParseScenario(
      absl::StrCat(name, ", ", std::string(NameOf(violation.property))), Print(found));
  if (!schedule.ok()) return schedule.status();
  absl::StatusOr<Comparison> replay = Compare(*schedule, RunnerSet::All());
  if (!replay.ok()) return replay.status();
  const bool replayed = ShowsTheSameHarm(replay->traces.front(), replay->traces.back());
  return Race{violation.property, Diagnose(launch, violation), *std::move(replay), replayed};
}

}  // namespace

Scenario ScheduleOf(const Launch& launch, const Violation& violation) {
  Scenario schedule;
  schedule.runners = RunnerSet(launch.rules_of_steps());
  schedule.process_names.clear();
  for (const ProcessId id : launch.cast().processes()) {
    schedule.process_names.push_back(launch.NameOf(id));
  }
  for (const Step& step : launch.start_up) schedule.entries.push_back(EntryOf(step));
  World world(launch);
  for (const Move move : violation.moves) {
    if (const std::optional<Step> step = world.StepFor(move)) {
      schedule.entries.push_back(EntryOf(*step));
    }
    world.Make(move);
  }
  // A shell can be stuck before its first step, but a scenario must have one.
  if (schedule.entries.empty()) schedule.entries.push_back(EntryOf({.action = Action::kType}));
  AssertAbsenceOf(violation.harm, launch, schedule.entries);
  return schedule;
}

bool ShowsTheSameHarm(const Trace& memory, const Trace& live) {
  const auto same = [](const Frame& a, const Frame& b) {
    return a.outcome == b.outcome &&
           std::ranges::equal(a.failures, b.failures, {}, &Failure::found, &Failure::found);
  };
  return live.CountFailures() == 1 && std::ranges::equal(memory.frames, live.frames, same) &&
         live.frames.back().snapshot == memory.frames.back().snapshot;
}

absl::StatusOr<Search> FindRaces(const Launch& launch) {
  const absl::StatusOr<Exploration> exploration = Explore(launch);
  if (!exploration.ok()) return exploration.status();
  Search search{launch, exploration->states, {}};
  for (const Violation& violation : exploration->violations) {
    absl::StatusOr<Race> race = Replay(launch, violation);
    if (!race.ok()) return race.status();
    search.races.push_back(*std::move(race));
  }
  return search;
}

}  // namespace gno::compare
