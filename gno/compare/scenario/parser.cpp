#include "gno/compare/scenario/parser.h"

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "gno/compare/scenario/operands.h"
#include "gno/compare/scenario/source.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using absl::InvalidArgumentError;
using absl::Status;
using absl::StatusOr;
using absl::StrCat;
using Words = std::span<const std::string>;

Status CheckFormatLine(std::string_view text) {
  const std::vector<std::string> words = SplitWords(text);
  if (words.size() != 2 || !SameWord(words[0], kFormatName)) {
    return InvalidArgumentError(StrCat("a scenario begins with '", std::string(kFormatName), " ",
                                       std::string(kFormatVersion), "'"));
  }
  if (words[1] == kFormatVersion) return {};
  return InvalidArgumentError(StrCat("format version '", words[1], "' is unknown: this is version ",
                                     std::string(kFormatVersion)));
}

class Parser {
 public:
  explicit Parser(Scenario& scenario) : scenario_(scenario) {}

  Status ParseLine(const SourceLine& line) {
    line_ = line.number;
    guard_ = RunnerSet::All();
    std::string_view text = line.text;
    if (!text.starts_with('[')) {
      const std::vector<std::string> words = SplitWords(text);
      if (IsDeclaration(words)) return ParseDeclaration(words[0], Words(words).subspan(1));
      return ParseStatement(text);
    }
    const size_t close = text.find(']');
    if (close == text.npos) return InvalidArgumentError("'[' has no ']'");
    const StatusOr<RunnerSet> guard = RunnerSet::Parse(text.substr(1, close - 1));
    if (!guard.ok()) return guard.status();
    guard_ = *guard;
    return ParseStatement(text.substr(close + 1));
  }

 private:
  static bool IsDeclaration(Words words) {
    if (words.size() > 1 && words[1].starts_with(':')) return false;  // A process of that name.
    return SameWord(words[0], "title") || SameWord(words[0], "only") ||
           SameWord(words[0], "start") || SameWord(words[0], "terminal");
  }

  Status ParseDeclaration(const std::string& keyword, Words words) {
    if (!scenario_.entries.empty()) {
      return InvalidArgumentError(StrCat("'", keyword, "' belongs before the first step"));
    }
    if (SameWord(keyword, "terminal")) return DeclareTerminal(words);
    if (std::count(declared_.begin(), declared_.end(), absl::AsciiStrToLower(keyword)) > 0) {
      return InvalidArgumentError(StrCat("'", keyword, "' is given twice"));
    }
    declared_.push_back(absl::AsciiStrToLower(keyword));
    if (SameWord(keyword, "start")) return DeclareStart(words);
    if (SameWord(keyword, "title")) {
      scenario_.title = absl::StrJoin(words, " ");
      return {};
    }
    const StatusOr<RunnerSet> runners = RunnerSet::Parse(absl::StrJoin(words, " "));
    if (runners.ok()) scenario_.runners = *runners;
    return runners.status();
  }

  Status DeclareStart(Words words) {
    if (words.size() != 2) return InvalidArgumentError("write 'start PROCESS TERMINAL'");
    scenario_.process_names[0].clear();
    scenario_.terminal_names[0].clear();
    if (Status fresh = CheckNewName(scenario_, words[0]); !fresh.ok()) return fresh;
    scenario_.process_names[0] = words[0];
    if (Status fresh = CheckNewName(scenario_, words[1]); !fresh.ok()) return fresh;
    scenario_.terminal_names[0] = words[1];
    return {};
  }

  Status DeclareTerminal(Words words) {
    if (words.size() != 1) return InvalidArgumentError("write 'terminal NAME'");
    if (Status fresh = CheckNewName(scenario_, words[0]); !fresh.ok()) return fresh;
    if (scenario_.terminal_names.size() == kMostTerminals) {
      return InvalidArgumentError(StrCat("more than the limit of ", kMostTerminals, " terminals"));
    }
    scenario_.terminal_names.push_back(words[0]);
    return {};
  }

  // [PROCESS:] WORD OPERAND... [=> RESULT]
  Status ParseStatement(std::string_view text) {
    const size_t colon = text.find(':');
    const size_t start = colon == text.npos ? 0 : colon + 1;
    const size_t arrow = std::min(text.find("=>", start), text.size());
    const std::vector<std::string> words = SplitWords(text.substr(start, arrow - start));
    if (words.empty()) return InvalidArgumentError("a step or an expectation is missing");
    if (colon == text.npos && SameWord(words[0], "expect")) {
      return ParseExpectation(Words(SplitWords(text)).subspan(1));
    }

    ProcessId actor = kLogin;
    if (colon != text.npos) {
      const StatusOr<ProcessId> named =
          FindProcess(scenario_, absl::StrJoin(SplitWords(text.substr(0, colon)), " "));
      if (!named.ok()) return named.status();
      actor = *named;
    }
    if (Status parsed = ParseStep(actor, words); !parsed.ok() || arrow == text.size()) {
      return parsed;
    }
    guard_ = RunnerSet::All();
    return AddExpectation(*WordFor(kClaimWords, Claim::kResult), "=>",
                          SplitWords(text.substr(arrow + 2)));
  }

  Status ParseStep(ProcessId actor, Words words) {
    const Word<Action>* const word = FindWord(kActionWords, words[0]);
    if (word == nullptr) return UnknownStep(actor, words[0]);
    if (IsByProcess(word->meaning) && actor == kLogin) {
      return InvalidArgumentError(StrCat("a process must do this, as in '",
                                         scenario_.NameOf(kFirstProcess), ": ", words[0], "'"));
    }
    if (!IsByProcess(word->meaning) && actor != kLogin) {
      return InvalidArgumentError(
          StrCat("'", words[0], "' happens at a terminal: leave out the process"));
    }
    if (scenario_.entries.size() == kMostSteps) {
      return InvalidArgumentError(StrCat("more than the limit of ", kMostSteps, " steps"));
    }
    const StatusOr<Operands> operands =
        ReadOperands(word->text, word->operands, words.subspan(1), scenario_);
    if (!operands.ok()) return operands.status();

    const Step step{.action = word->meaning,
                    .actor = actor,
                    .target = operands->processes.empty() ? kLogin : operands->processes[0],
                    .leader = operands->leader,
                    .terminal = operands->terminal,
                    .signal = operands->signal,
                    .signals = operands->signals};
    // A guard that names only the other model asks for the call there on purpose.
    const RunnerSet natural = guard_ & NaturalRunners(step.action);
    scenario_.entries.push_back(
        {.step = step, .runners = natural.empty() ? guard_ : natural, .line = line_});
    return {};
  }

  Status UnknownStep(ProcessId actor, const std::string& word) const {
    if (actor == kLogin && FindProcess(scenario_, word).ok()) {
      return InvalidArgumentError(StrCat("a colon must follow the process: '", word, ":'"));
    }
    return InvalidArgumentError(StrCat("unknown step '", word, "': see gno-compare(1)"));
  }

  Status ParseExpectation(Words words) {
    const Word<Claim>* const word = words.empty() ? nullptr : FindWord(kClaimWords, words[0]);
    if (word != nullptr) {
      return AddExpectation(*word, "expect " + std::string(word->text), words.subspan(1));
    }
    std::string message = "'expect' must be followed by one of";
    for (const Word<Claim>& claim : kClaimWords) message.append(" ").append(claim.text);
    return InvalidArgumentError(message);
  }

  Status AddExpectation(const Word<Claim>& word, std::string_view keyword, Words words) {
    if (scenario_.entries.empty()) return InvalidArgumentError("an expectation must follow a step");
    const StatusOr<Operands> operands = ReadOperands(keyword, word.operands, words, scenario_);
    if (!operands.ok()) return operands.status();
    Entry& entry = scenario_.entries.back();
    const RunnerSet runners = word.meaning == Claim::kResult ? guard_ & entry.runners : guard_;
    if (runners.empty()) {
      return InvalidArgumentError("the step before this has no result on these runners");
    }
    entry.expectations.push_back({.claim = word.meaning,
                                  .processes = operands->processes,
                                  .terminal = operands->terminal,
                                  .outcome = operands->outcome,
                                  .signal = operands->signal,
                                  .numbers = operands->numbers,
                                  .runners = runners,
                                  .line = line_});
    return {};
  }

  Scenario& scenario_;
  std::vector<std::string> declared_;
  int line_ = 0;
  RunnerSet guard_;
};

}  // namespace

StatusOr<Scenario> ParseScenario(std::string_view file, std::string_view bytes) {
  const StatusOr<std::vector<SourceLine>> lines = SplitLines(file, bytes);
  if (!lines.ok()) return lines.status();
  if (lines->empty()) return ErrorAt(file, 1, "the file holds no scenario");

  Scenario scenario;
  scenario.name = file;
  Parser parser(scenario);
  for (const SourceLine& line : *lines) {
    const Status parsed =
        &line == &lines->front() ? CheckFormatLine(line.text) : parser.ParseLine(line);
    if (!parsed.ok()) return ErrorAt(file, line.number, std::string(parsed.message()));
    AppendComment(scenario.entries.empty() ? scenario.comment : scenario.entries.back().comment,
                  line.comment);
  }
  if (scenario.entries.empty()) {
    return ErrorAt(file, lines->back().number, "the scenario has no steps");
  }
  return scenario;
}

}  // namespace gno::compare
