// Feeds any bytes to gnosh's parser as a script, and expands every word that it accepts. Nothing
// is run and no directory is read.
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string>
#include <variant>

#include "gno/shell/expansion/expander.h"
#include "gno/shell/expansion/pattern.h"
#include "gno/shell/syntax/parser.h"
#include "gno/shell/syntax/skimmer.h"
#include "gno/shell/syntax/sources.h"

namespace gno::shell {
namespace {

void Require(bool condition) {
  if (!condition) std::abort();
}

// Walks a tree, checking what ast.h promises the executor.
class Checker final : public ExpansionHost {
 public:
  Checker() {
    variables_.Set("IFS", " :\n");
    variables_.Set("LANG", "C.UTF-8");
    variables_.Set("HOME", "/home/a b");
    variables_.Set("a", " x::y* \\");
  }

  void Check(const CommandList& list) {
    for (const AndOrList& item : list.items) {
      Require(item.text.view().starts_with(item.first.text.view()));
      Check(item.first);
      for (const AndOrList::Link& link : item.rest) Check(link.pipeline);
    }
  }

  absl::StatusOr<std::string> RunSubstitution(const CommandList& commands) override {
    Check(commands);
    return "one two:\n";
  }

  std::optional<std::string> ValueOf(SpecialParameter /*parameter*/) override { return "0"; }

 private:
  void CheckBody(const CommandList& list) {
    Require(!list.items.empty());
    Check(list);
  }

  void Check(const Pipeline& pipeline) {
    Require(!pipeline.commands.empty());
    for (const Command& command : pipeline.commands) Check(command);
  }

  void Check(const Command& command) {
    for (const Redirection& redirection : command.redirections) {
      Require(redirection.descriptor >= 0 && redirection.descriptor <= 9);
      Note(expander_.ExpandText(*redirection.target).status());
    }
    std::visit([this](const auto& body) { this->Check(body); }, command.body);
  }

  void Check(const SimpleCommand& command) {
    Note(expander_.ExpandCommand(command.words).status());
    for (const Assignment& assignment : command.assignments) {
      Note(expander_.ExpandAssignmentValue(assignment.value).status());
    }
  }

  void Check(const CaseClause& clause) {
    const std::string subject = expander_.ExpandText(clause.subject).value_or("");
    for (const CaseClause::Arm& arm : clause.arms) {
      Require(!arm.patterns.empty());
      for (const Word& word : arm.patterns) {
        std::string storage;
        const std::string_view pattern = expander_.ExpandPattern(word, storage).value_or("");
        Matches(pattern, subject, Charset::kUtf8);
      }
      Check(arm.body);
    }
    std::string exact;
    AppendEscaped(subject, exact);
    Require(Matches(exact, subject, Charset::kUtf8));
  }

  void Check(const FunctionDefinition& function) { Check(*function.body); }
  static void Check(const Refused& refused) { Require(refused.message.starts_with("line ")); }
  static void Note(const absl::Status& status) {
    Require(status.ok() || !status.message().empty());
  }

  void Check(const Subshell& subshell) { CheckBody(subshell.body); }
  void Check(const BraceGroup& group) { CheckBody(group.body); }

  void Check(const IfClause& clause) {
    Require(!clause.branches.empty());
    for (const IfClause::Branch& branch : clause.branches) {
      CheckBody(branch.condition);
      CheckBody(branch.body);
    }
    Check(clause.otherwise);
  }

  void Check(const ConditionLoop& loop) {
    CheckBody(loop.condition);
    CheckBody(loop.body);
  }

  void Check(const ForLoop& loop) {
    Note(expander_.ExpandWords(loop.words).status());
    CheckBody(loop.body);
  }

  Variables variables_;
  PositionalParameters positional_{"gnosh", Arguments({"", "p q"})};
  ExpansionOptions options_{.no_glob = true};
  Expander expander_{variables_, positional_, options_, *this};
};

void Fuzz(const std::string& script) {
  Checker checker;
  const auto source = StringSource(script);
  const Aliases aliases = {
      {"a", "b "}, {"b", "a; c"}, {"c", ""}, {"e", "if `e` <<E\n"}, {"f", "'"}};
  Parser parser(*source, {.aliases = &aliases});
  // Goes on after errors, as an interactive shell does. Each round must use up some input.
  for (std::size_t round = 0;; ++round) {
    Require(round <= 2 * script.size());
    const auto next = parser.Next();
    if (!next.ok()) {
      Require(absl::IsInvalidArgument(next.status()));
    } else if (next->has_value()) {
      checker.Check(**next);
    } else {
      break;
    }
  }
  Skimmer(&aliases).Feed(script);
  const absl::Status prompt = ParsePrompt(script).status();
  Require(prompt.ok() || absl::IsInvalidArgument(prompt));
}

}  // namespace
}  // namespace gno::shell

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  gno::shell::Fuzz(std::string(data, data + size));
  return 0;
}
