#include "gno/compare/scenario/printer.h"

#include <utility>

#include "absl/strings/str_cat.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

std::string Guard(RunnerSet runners, RunnerSet implied) {
  return runners == implied ? "" : absl::StrCat("[", runners.Describe(), "] ");
}

// Wrapped at spaces. A word that begins with '#' stays where it is: first on a line, it would be
// read as part of the mark.
std::string Comment(std::string_view paragraph) {
  constexpr size_t kWidth = 100;
  std::string text;
  std::string line;
  for (const std::string& word : SplitWords(paragraph)) {
    if (!line.empty() && line.size() + word.size() + 2 > kWidth && word[0] != '#') {
      absl::StrAppend(&text, "#", std::exchange(line, {}), "\n");
    }
    absl::StrAppend(&line, " ", word);
  }
  return line.empty() ? text : absl::StrCat(text, "#", line, "\n");
}

std::string Declarations(const Scenario& scenario) {
  const Scenario defaults;
  std::string text = Comment(scenario.comment);
  text.append(kFormatName).append(" ").append(kFormatVersion).append("\n");
  if (!scenario.title.empty()) absl::StrAppend(&text, "title ", scenario.title, "\n");
  if (scenario.runners != defaults.runners) {
    absl::StrAppend(&text, "only ", scenario.runners.Describe(), "\n");
  }
  if (scenario.process_names[0] != defaults.process_names[0] ||
      scenario.terminal_names[0] != defaults.terminal_names[0]) {
    absl::StrAppend(&text, "start ", scenario.process_names[0], " ", scenario.terminal_names[0],
                    "\n");
  }
  for (size_t index = 1; index < scenario.terminal_names.size(); ++index) {
    absl::StrAppend(&text, "terminal ", scenario.terminal_names[index], "\n");
  }
  return text;
}

}  // namespace

std::string Print(const Scenario& scenario) {
  std::string text = Declarations(scenario);
  for (const Entry& entry : scenario.entries) {
    absl::StrAppend(&text, Comment(entry.comment),
                    Guard(entry.runners, NaturalRunners(entry.step.action)),
                    Print(scenario, entry.step), "\n");
    for (const Expectation& expectation : entry.expectations) {
      const RunnerSet implied =
          expectation.claim == Claim::kResult ? entry.runners : RunnerSet::All();
      absl::StrAppend(&text, Guard(expectation.runners, implied), Print(scenario, expectation),
                      "\n");
    }
  }
  return text;
}

std::string Print(const Scenario& scenario, const Step& step) {
  std::string text = IsByProcess(step.action) ? scenario.NameOf(step.actor) + ": " : "";
  text += WordFor(kActionWords, step.action)->text;
  const auto add = [&text](std::string_view word) { text.append(" ").append(word); };
  const Word<int>* const signal_word = step.action == Action::kKey
                                           ? WordFor(kKeyWords, step.signal)
                                           : WordFor(kSignalWords, step.signal);
  if (signal_word != nullptr) add(signal_word->text);
  for (const Word<int>& signal : kSignalWords) {
    if (step.signals.Contains(signal.meaning)) add(signal.text);
  }
  if (step.target != kLogin) add(scenario.NameOf(step.target));
  if (step.leader != kLogin) add(scenario.NameOf(step.leader));
  if (step.terminal != kFirstTerminal) add(scenario.NameOf(step.terminal));
  return text;
}

std::string Print(const Scenario& scenario, const Expectation& expectation) {
  std::string text = "expect " + std::string(WordFor(kClaimWords, expectation.claim)->text);
  if (expectation.claim == Claim::kResult) return text + " " + NameOf(expectation.outcome);
  for (const ProcessId process : expectation.processes) text += " " + scenario.NameOf(process);
  const bool counts_terminal = expectation.claim == Claim::kCounts && expectation.processes.empty();
  if (counts_terminal || expectation.terminal != kFirstTerminal) {
    text += " " + scenario.NameOf(expectation.terminal);
  }
  if (expectation.signal != 0) text += " by " + NameOfSignal(expectation.signal);
  for (const int number : expectation.numbers) absl::StrAppend(&text, " ", number);
  return text;
}

}  // namespace gno::compare
