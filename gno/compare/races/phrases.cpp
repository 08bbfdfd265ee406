#include "gno/compare/races/phrases.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "gno/compare/scenario/operands.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using absl::InvalidArgumentError;
using absl::Status;
using absl::StatusOr;
using absl::StrCat;

// In the order of their values. A step can name those up to `all`.
constexpr Word<Role> kRoleWords[] = {
    {Role::kShell, "sh"},  {Role::kStage, "stage"},       {Role::kFirst, "first"},
    {Role::kLast, "last"}, {Role::kPrevious, "previous"}, {Role::kAll, "all"},
    {Role::kAny, "any"},   {Role::kNone, "none"},
};
constexpr auto kRolesInSteps = std::span(kRoleWords).first(static_cast<size_t>(Role::kAll));

constexpr Word<Test::State> kStateWords[] = {
    {Test::State::kRunning, "running"},   {Test::State::kStopped, "stopped"},
    {Test::State::kEnded, "ended"},       {Test::State::kReached, "reached", "mark"},
    {Test::State::kPast, "past", "mark"}, {Test::State::kPending, "pending", "signal"},
};

constexpr Word<Fact> kFactWords[] = {
    {kInForeground, "foreground"},
    {kInBackground, "background"},
    {kUnderGno, "gno"},
    {kUnderPosix, "posix"},
    {kInPipeline, "pipeline"},
    {kIsFirst, "first"},
    {kIsLater, "later"},
    {kIsLast, "last"},
};

constexpr unsigned kOpposites[] = {kInForeground | kInBackground, kUnderGno | kUnderPosix,
                                   kIsFirst | kIsLater};

// Takes the next word, which must be one of `choices`.
template <typename T>
StatusOr<Word<T>> TakeOneOf(std::span<const Word<T>> choices, const char* kind, Phrase& words) {
  std::string message = words.empty() ? StrCat("a ", kind, " is missing: use one of")
                                      : StrCat("unknown ", kind, " '", words[0], "': use one of");
  for (const Word<T>& choice : choices) {
    if (!words.empty() && SameWord(choice.text, words[0])) {
      words = words.subspan(1);
      return choice;
    }
    message.append(" ").append(choice.text);
  }
  return InvalidArgumentError(message);
}

bool TakeIfNext(std::string_view word, Phrase& words) {
  if (words.empty() || !SameWord(words[0], word)) return false;
  words = words.subspan(1);
  return true;
}

// A scenario's operands are read against its names. Here those are the roles.
StatusOr<Operands> ReadRoleOperands(std::string_view keyword, std::string_view layout,
                                    Phrase words) {
  Scenario roles;
  roles.process_names.clear();
  for (const Word<Role>& role : kRolesInSteps) roles.process_names.emplace_back(role.text);
  const std::vector<std::string> kinds = SplitWords(layout);
  for (size_t index = 0; index < std::min(kinds.size(), words.size()); ++index) {
    Phrase rest = words.subspan(index);
    if (kinds[index] == "PROCESS" || kinds[index] == "LEADER") {
      const Status known = TakeOneOf<Role>(kRolesInSteps, "process", rest).status();
      if (!known.ok()) return known;
    } else if (kinds[index] == "[TERMINAL]" && !SameWord(rest[0], roles.NameOf(kFirstTerminal))) {
      return InvalidArgumentError(StrCat("unexpected '", rest[0], "': the one terminal is 'tty'"));
    }
  }
  return ReadOperands(keyword, layout, words, roles);
}

StatusOr<Test> TakeTest(Phrase& words, Marks& marks) {
  const StatusOr<Word<Role>> who = TakeOneOf<Role>(kRoleWords, "process", words);
  if (!who.ok()) return who.status();
  Test test{.who = who->meaning, .negated = TakeIfNext("not", words)};
  const StatusOr<Word<Test::State>> state = TakeOneOf<Test::State>(kStateWords, "state", words);
  if (!state.ok()) return state.status();
  test.state = state->meaning;
  if (state->operands.empty()) return test;
  if (words.empty()) {
    return InvalidArgumentError(StrCat("a ", std::string(state->operands), " must follow '",
                                       std::string(state->text), "'"));
  }
  const Phrase operand = std::exchange(words, words.subspan(1)).first(1);
  if (test.state == Test::State::kPending) {
    const StatusOr<Operands> operands = ReadRoleOperands(state->text, "SIGNAL", operand);
    if (!operands.ok()) return operands.status();
    test.signal = operands->signal;
    return test;
  }
  const StatusOr<size_t> mark = marks.NumberOf(operand[0]);
  if (!mark.ok()) return mark.status();
  test.mark = *mark;
  return test;
}

}  // namespace

StatusOr<size_t> Marks::NumberOf(const std::string& name) {
  for (size_t mark = 0; mark < names_.size(); ++mark) {
    if (SameWord(names_[mark], name)) return mark;
  }
  if (name.size() > kMostBytesInName) {
    return InvalidArgumentError(
        StrCat("the mark '", name, "' is longer than the limit of ", kMostBytesInName, " bytes"));
  }
  if (names_.size() == kMostMarks) {
    return InvalidArgumentError(StrCat("more than the limit of ", kMostMarks, " marks"));
  }
  names_.push_back(name);
  return names_.size() - 1;
}

StatusOr<Guard> ReadGuard(std::string_view text) {
  Guard guard;
  const std::vector<std::string> alternatives = absl::StrSplit(std::string(text), ',');
  for (const std::string& alternative : alternatives) {
    const std::vector<std::string> words = SplitWords(alternative);
    unsigned facts = 0;
    Phrase rest = words;
    do {
      const StatusOr<Word<Fact>> fact = TakeOneOf<Fact>(kFactWords, "guard", rest);
      if (!fact.ok()) return fact.status();
      facts |= fact->meaning;
    } while (!rest.empty());
    for (const unsigned opposites : kOpposites) {
      if ((facts & opposites) != opposites) continue;
      return InvalidArgumentError("this guard never holds: put commas between alternatives");
    }
    guard.push_back(facts);
  }
  return guard;
}

StatusOr<Step> ReadRoleStep(Phrase words) {
  const Word<Action>* const word = FindWord(kActionWords, words[0]);
  if (word == nullptr) {
    return InvalidArgumentError(StrCat("unknown step '", words[0], "': see gno-compare(1)"));
  }
  if (!IsByProcess(word->meaning)) {
    return InvalidArgumentError(
        StrCat("'", words[0], "' is no process's step: the search presses the keys itself"));
  }
  const StatusOr<Operands> operands = ReadRoleOperands(
      word->text, word->meaning == Action::kFork ? "PROCESS" : word->operands, words.subspan(1));
  if (!operands.ok()) return operands.status();
  Step step{.action = word->meaning, .leader = operands->leader};
  if (!operands->processes.empty()) step.target = operands->processes[0];
  step.signal = operands->signal;
  step.signals = operands->signals;
  return step;
}

StatusOr<Condition> ReadCondition(Phrase words, Marks& marks) {
  Condition condition;
  do {
    std::vector<Test>& tests = condition.emplace_back();
    do {
      const StatusOr<Test> test = TakeTest(words, marks);
      if (!test.ok()) return test.status();
      tests.push_back(*test);
    } while (TakeIfNext("and", words));
  } while (TakeIfNext("or", words));
  if (words.empty()) return condition;
  return InvalidArgumentError(
      StrCat("unexpected '", words[0], "': put 'and' or 'or' between two tests"));
}

}  // namespace gno::compare
