#include "gno/compare/scenario/vocabulary.h"

#include "absl/strings/match.h"
#include "absl/strings/str_split.h"

namespace gno::compare {

bool SameWord(std::string_view a, std::string_view b) {
  return absl::EqualsIgnoreCase({a.data(), a.size()}, {b.data(), b.size()});
}

// A live run can meet any signal and any errno, not only those that a scenario may name.
std::string NameOfSignal(int signal) {
  const Word<int>* const word = WordFor(kSignalWords, signal);
  return word != nullptr ? std::string(word->text) : "signal " + std::to_string(signal);
}

std::string NameOf(Outcome outcome) {
  if (outcome.kind == Outcome::kFailed) return posix::Error{outcome.error}.Name();
  return std::string(WordFor(kOutcomeWords, outcome)->text);
}

std::vector<std::string> SplitWords(std::string_view text) {
  return absl::StrSplit(std::string(text), ' ', absl::SkipEmpty());
}

RunnerSet NaturalRunners(Action action) {
  if (IsGnoCall(action)) return RunnerSet::Gno();
  return IsPosixCall(action) ? RunnerSet(Rules::kPosix) : RunnerSet::All();
}

}  // namespace gno::compare
