#include <algorithm>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "gno/compare/races/launch.h"
#include "gno/compare/races/phrases.h"
#include "gno/compare/scenario/source.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using absl::InvalidArgumentError;
using absl::Status;
using absl::StatusOr;
using absl::StrCat;

Status CheckProtocolFormat(Phrase words) {
  if (SameWord(words[0], kFormatName)) {
    return InvalidArgumentError("this is a scenario, not a protocol: use 'gno-compare run'");
  }
  if (words.size() != 2 || !SameWord(words[0], "gno-protocol")) {
    return InvalidArgumentError("a protocol begins with 'gno-protocol 1'");
  }
  if (words[1] == "1") return {};
  return InvalidArgumentError(
      StrCat("format version '", words[1], "' is unknown: this is version 1"));
}

bool Says(Phrase words, std::string_view text) { return SameWord(absl::StrJoin(words, " "), text); }

bool Names(const ProtocolLine& line, Role role) {
  const auto id = static_cast<ProcessId>(role);
  if (line.step && (line.step->target == id || line.step->leader == id)) return true;
  return std::ranges::any_of(line.condition, [role](const std::vector<Test>& tests) {
    return std::ranges::count(tests, role, &Test::who) > 0;
  });
}

class ProtocolParser {
 public:
  explicit ProtocolParser(Protocol& protocol) : protocol_(protocol) {}

  Status ParseLine(const SourceLine& source) {
    const std::vector<std::string> words = SplitWords(source.text);
    const std::string keyword = absl::AsciiStrToLower(words[0]);
    if (keyword == "title" || keyword == "rules" || keyword == "naming" || keyword == "only") {
      return Declare(keyword, Phrase(words).subspan(1));
    }
    if (protocol_.rules.empty()) {
      return InvalidArgumentError("the rules must come first, as in 'rules posix'");
    }
    if (++lines_ > kMostProtocolLines) {
      return InvalidArgumentError(StrCat("more than the limit of ", kMostProtocolLines, " lines"));
    }
    if (keyword == "for") {
      if (!Says(words, "for each stage")) return InvalidArgumentError("write 'for each stage'");
      if (loop_) return InvalidArgumentError(StrCat("the loop of line ", *loop_, " has no 'end'"));
      loop_ = source.number;
      protocol_.blocks.push_back({.for_each_stage = true});
      return {};
    }
    if (Says(words, "end")) {
      if (std::exchange(loop_, std::nullopt)) return {};
      return InvalidArgumentError("'end' has no 'for each stage'");
    }
    return ParseStatement(source.number, source.text);
  }

  // What shows only once the whole file is read.
  Status Finish() const {
    if (loop_) return ErrorAt(protocol_.name, *loop_, "this loop has no 'end'");
    if (protocol_.blocks.empty()) {
      return ErrorAt(protocol_.name, protocol_.last_line, "the protocol has no steps");
    }
    for (const auto& [number, test] : tests_of_marks_) {
      const bool of_shell = test.who == Role::kShell;
      if (reached_.contains({of_shell, test.mark})) continue;
      return ErrorAt(protocol_.name, number,
                     StrCat("no line says '", of_shell ? "sh" : "stage", ": reach ",
                            marks_.NameOf(test.mark), "'"));
    }
    return {};
  }

 private:
  Status Declare(const std::string& keyword, Phrase words) {
    if (lines_ > 0) {
      return InvalidArgumentError(StrCat("'", keyword, "' belongs before the first step"));
    }
    if (!declared_.insert(keyword).second) {
      return InvalidArgumentError(StrCat("'", keyword, "' is given twice"));
    }
    if (keyword == "rules") return DeclareRules(words);
    if (keyword == "title") {
      protocol_.title = absl::StrJoin(words, " ");
      return {};
    }
    if (keyword == "only") {
      std::erase_if(protocol_.jobs, [words](Job job) { return !Says(words, NameOf(job)); });
      if (!protocol_.jobs.empty()) return {};
      return InvalidArgumentError(
          "write 'only foreground' or 'only background'; 'rules' chooses the model");
    }
    if (Says(words, NameOf(Naming::kStable))) return {};
    if (!Says(words, NameOf(Naming::kLeader))) {
      return InvalidArgumentError("write 'naming stable' or 'naming leader'");
    }
    protocol_.naming = Naming::kLeader;
    if (std::ranges::count(protocol_.rules, Rules::kKernel) > 0) return {};
    return InvalidArgumentError("'naming leader' must follow 'rules kernel'");
  }

  Status DeclareRules(Phrase words) {
    const std::string list = absl::StrJoin(words, " ");
    const std::vector<std::string> names =
        absl::StrSplit(list, absl::ByAnyChar(" ,"), absl::SkipEmpty());
    std::set<std::string_view> models;
    for (const Rules rules : kAllRules) {
      const auto is_its_name = [rules](const auto& name) { return SameWord(name, NameOf(rules)); };
      if (std::ranges::none_of(names, is_its_name)) continue;
      protocol_.rules.push_back(rules);
      models.insert(ModelOf(rules));
    }
    if (!names.empty() && models.size() == names.size()) return {};
    return InvalidArgumentError("the rules are 'manual' or 'kernel', or 'posix', or one of each");
  }

  // [GUARD] [startup] ACTOR: WORD...
  Status ParseStatement(int number, std::string_view text) {
    ProtocolLine line{.number = number};
    if (text.starts_with('[')) {
      const size_t close = text.find(']');
      if (close == text.npos) return InvalidArgumentError("'[' has no ']'");
      StatusOr<Guard> guard = ReadGuard(text.substr(1, close - 1));
      if (!guard.ok()) return guard.status();
      line.guard = *std::move(guard);
      text.remove_prefix(close + 1);
    }
    const size_t colon = text.find(':');
    const std::vector<std::string> actor = SplitWords(text.substr(0, colon));
    const bool at_start_up = Says(actor, "startup sh");
    if (colon == text.npos || !(at_start_up || Says(actor, "sh") || Says(actor, "stage"))) {
      return InvalidArgumentError("a step begins with 'sh:', 'stage:' or 'startup sh:'");
    }
    if (Says(actor, "stage")) line.actor = Role::kStage;
    if (Status read = ReadDeed(SplitWords(text.substr(colon + 1)), line); !read.ok()) return read;
    if (Status sound = CheckRoles(line); !sound.ok()) return sound;
    return at_start_up ? AddToStartUp(line) : Add(line);
  }

  // await CONDITION | reach MARK [if CONDITION] | STEP [if CONDITION]
  Status ReadDeed(Phrase words, ProtocolLine& line) {
    const bool awaits = !words.empty() && SameWord(words[0], "await");
    const auto is_if = [](const std::string& word) { return SameWord(word, "if"); };
    const auto split = awaits ? words.begin() : std::ranges::find_if(words, is_if);
    if (split != words.end()) {
      StatusOr<Condition> condition = ReadCondition({split + 1, words.end()}, marks_);
      if (!condition.ok()) return condition.status();
      line.condition = *std::move(condition);
    }
    if (awaits) return {};
    words = {words.begin(), split};
    if (words.empty()) return InvalidArgumentError("a step is missing");
    if (SameWord(words[0], "reach")) {
      if (words.size() != 2) return InvalidArgumentError("write 'reach MARK'");
      const StatusOr<size_t> mark = marks_.NumberOf(words[1]);
      if (mark.ok()) line.mark = *mark;
      return mark.status();
    }
    const StatusOr<Step> step = ReadRoleStep(words);
    if (!step.ok()) return step.status();
    line.step = *step;
    const auto has_it = [&step](Rules rules) { return HasCall(rules, step->action); };
    if (std::ranges::any_of(protocol_.rules, has_it)) return {};
    return InvalidArgumentError(StrCat("'", words[0], "' is a call of the other model's rules"));
  }

  Status CheckRoles(const ProtocolLine& line) const {
    const auto asks = [&line](unsigned facts) {
      return std::ranges::count_if(line.guard, [=](unsigned own) { return (own & facts) != 0; });
    };
    const bool is_for_a_stage =
        asks(kIsFirst | kIsLater | kIsLast) > 0 || Names(line, Role::kStage);
    if (is_for_a_stage && line.actor == Role::kShell && !loop_) {
      return InvalidArgumentError("this line is about one stage: put it in 'for each stage'");
    }
    if (Names(line, Role::kPrevious) && asks(kIsLater) < std::ssize(line.guard)) {
      return InvalidArgumentError("the first stage has no 'previous': guard this with [later]");
    }
    if (!line.step) return {};
    if (line.step->leader == static_cast<ProcessId>(Role::kAll)) {
      return InvalidArgumentError("a group is named after one process, not 'all'");
    }
    if (line.step->action == Action::kFork && line.actor != Role::kShell) {
      return InvalidArgumentError("only the shell forks");
    }
    if (line.step->action == Action::kExec && !line.condition.empty()) {
      return InvalidArgumentError("'exec' takes no 'if': every stage must come to its command");
    }
    return {};
  }

  Status AddToStartUp(const ProtocolLine& line) {
    if (!protocol_.blocks.empty()) return InvalidArgumentError("'startup' belongs before the rest");
    const auto is_no_stage = [](ProcessId id) { return id == kLogin || id == kShell; };
    if (!line.step || !line.condition.empty() || line.step->action == Action::kFork ||
        !is_no_stage(line.step->target) || !is_no_stage(line.step->leader)) {
      return InvalidArgumentError("'startup' takes a plain step that names no stage");
    }
    protocol_.start_up.push_back(line);
    return {};
  }

  Status Add(const ProtocolLine& line) {
    if (line.mark) reached_.insert({line.actor == Role::kShell, *line.mark});
    for (const std::vector<Test>& tests : line.condition) {
      for (const Test& test : tests) {
        if (test.state != Test::State::kReached && test.state != Test::State::kPast) continue;
        tests_of_marks_.emplace_back(line.number, test);
      }
    }
    if (!loop_) protocol_.blocks.emplace_back();
    protocol_.blocks.back().lines.push_back(line);
    return {};
  }

  Protocol& protocol_;
  std::set<std::string> declared_;
  size_t lines_ = 0;
  std::optional<int> loop_;  // The line of an open `for each stage`.
  Marks marks_;
  std::set<std::pair<bool, size_t>> reached_;  // Whether by the shell, and the mark.
  std::vector<std::pair<int, Test>> tests_of_marks_;
};

}  // namespace

StatusOr<Protocol> ParseProtocol(std::string_view file, std::string_view bytes) {
  const StatusOr<std::vector<SourceLine>> lines = SplitLines(file, bytes);
  if (!lines.ok()) return lines.status();
  if (lines->empty()) return ErrorAt(file, 1, "the file holds no protocol");

  Protocol protocol;
  protocol.name = file;
  protocol.last_line = lines->back().number;
  ProtocolParser parser(protocol);
  for (const SourceLine& line : *lines) {
    const Status parsed = &line == &lines->front() ? CheckProtocolFormat(SplitWords(line.text))
                                                   : parser.ParseLine(line);
    if (!parsed.ok()) return ErrorAt(file, line.number, std::string(parsed.message()));
  }
  if (Status whole = parser.Finish(); !whole.ok()) return whole;
  return protocol;
}

}  // namespace gno::compare
