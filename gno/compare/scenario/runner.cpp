#include "gno/compare/scenario/runner.h"

#include <optional>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"

namespace gno::compare {
namespace {

std::optional<RunnerSet> SetCalled(std::string_view word) {
  if (word == "gno") return RunnerSet::Gno();
  for (const Rules rules : kAllRules) {
    if (word == NameOf(rules)) return RunnerSet(rules);
  }
  for (const Side side : {Side::kMemory, Side::kLive}) {
    if (word == NameOf(side)) return RunnerSet(side);
  }
  return std::nullopt;
}

}  // namespace

std::string_view NameOf(Rules rules) {
  if (rules == Rules::kPosix) return "posix";
  return rules == Rules::kManual ? "manual" : "kernel";
}

std::string_view NameOf(Side side) { return side == Side::kMemory ? "memory" : "live"; }

std::string_view NameOf(Naming naming) { return naming == Naming::kStable ? "stable" : "leader"; }

std::string NameOf(Runner runner) {
  return std::string(NameOf(runner.side)).append("-").append(NameOf(runner.rules));
}

std::string_view ModelOf(Rules rules) { return rules == Rules::kPosix ? "posix" : "gno"; }

RunnerSet::RunnerSet(Runner runner) {
  for (size_t i = 0; i < kAllRunners.size(); ++i) members_[i] = kAllRunners[i] == runner;
}

RunnerSet::RunnerSet(Rules rules) {
  for (size_t i = 0; i < kAllRunners.size(); ++i) members_[i] = kAllRunners[i].rules == rules;
}

RunnerSet::RunnerSet(Side side) {
  for (size_t i = 0; i < kAllRunners.size(); ++i) members_[i] = kAllRunners[i].side == side;
}

RunnerSet RunnerSet::All() { return Gno() | RunnerSet(Rules::kPosix); }
RunnerSet RunnerSet::Gno() { return RunnerSet(Rules::kManual) | RunnerSet(Rules::kKernel); }

absl::StatusOr<RunnerSet> RunnerSet::Parse(std::string_view text) {
  RunnerSet chosen;
  const std::vector<std::string> choices = absl::StrSplit(std::string(text), ',');
  for (const std::string& choice : choices) {
    const std::vector<std::string> words =
        absl::StrSplit(choice, absl::ByAnyChar(" -"), absl::SkipEmpty());
    if (words.empty()) return absl::InvalidArgumentError("a choice of runners is missing");
    RunnerSet narrowed = All();
    for (const std::string& word : words) {
      const std::optional<RunnerSet> named = SetCalled(absl::AsciiStrToLower(word));
      if (!named) {
        return absl::InvalidArgumentError(
            "'" + word + "' chooses no runner: use gno, manual, kernel, posix, memory or live");
      }
      narrowed = narrowed & *named;
    }
    if (narrowed.empty()) {
      return absl::InvalidArgumentError("no runner is all of '" + absl::StrJoin(words, " ") +
                                        "': put commas between alternatives");
    }
    chosen = chosen | narrowed;
  }
  return chosen;
}

std::string RunnerSet::Describe() const {
  std::vector<std::string> choices;
  RunnerSet covered;
  const auto cover = [&](RunnerSet part, std::string_view name) {
    if ((part & *this) != part || !(part & covered).empty()) return;
    choices.emplace_back(name);
    covered = covered | part;
  };
  cover(Gno(), "gno");
  for (const Side side : {Side::kMemory, Side::kLive}) {
    cover(Gno() & RunnerSet(side), std::string(NameOf(side)) + "-gno");
  }
  for (const Rules rules : kAllRules) cover(RunnerSet(rules), NameOf(rules));
  for (const Runner runner : kAllRunners) cover(RunnerSet(runner), NameOf(runner));
  return absl::StrJoin(choices, ", ");
}

}  // namespace gno::compare
