#include "tests/shell/syntax/outline.h"

#include <variant>
#include <vector>

#include "absl/strings/str_join.h"
#include "gno/shell/syntax/parser.h"
#include "gno/shell/syntax/sources.h"

namespace gno::shell {
namespace {

std::string Show(const Literal& part) { return part.text; }
std::string Show(const Word& word);

std::string Show(const Parameter& part) {
  constexpr const char* kForms[] = {"",  " length", "-", "=",  "?",    "+",
                                    "#", "##",      "%", "%%", " bad "};
  return "${" + part.name + (part.empty_is_unset ? ":" : "") + kForms[static_cast<int>(part.form)] +
         (part.word != nullptr ? Show(*part.word) : "") + "}";
}

std::string Show(const Arithmetic& part) { return "$[" + Show(*part.expression) + "]"; }
std::string Show(const CommandSubstitution& part) { return "$(" + Outline(*part.commands) + ")"; }

std::string Show(const Word& word) {
  std::string text;
  for (const WordPart& part : word.parts) {
    text += std::visit(
        [](const auto& any) {
          return any.quoting == Quoting::kQuoted ? "<" + Show(any) + ">" : Show(any);
        },
        part);
  }
  return text;
}

std::string Show(const SimpleCommand& command) {
  std::vector<std::string> words;
  words.reserve(command.assignments.size() + command.words.size());
  for (const auto& [name, value] : command.assignments) words.push_back(name + ":=" + Show(value));
  for (const Word& word : command.words) words.push_back(Show(word));
  return "[" + absl::StrJoin(words, " ") + "]";
}

std::string Show(const Subshell& subshell) { return "(" + Outline(subshell.body) + ")"; }
std::string Show(const BraceGroup& group) { return "{" + Outline(group.body) + "}"; }

std::string Show(const IfClause& clause) {
  std::string text;
  for (const auto& [condition, body] : clause.branches) {
    text += "if{" + Outline(condition) + "}{" + Outline(body) + "}";
  }
  return clause.otherwise.items.empty() ? text : text + "else{" + Outline(clause.otherwise) + "}";
}

std::string Show(const ConditionLoop& loop) {
  return (loop.kind == LoopKind::kWhile ? "while{" : "until{") + Outline(loop.condition) + "}{" +
         Outline(loop.body) + "}";
}

std::string Show(const ForLoop& loop) {
  return "for " + loop.variable + Show(SimpleCommand{{}, loop.words}) + "{" + Outline(loop.body) +
         "}";
}

std::string Show(const CaseClause& clause) {
  std::string text = "case " + Show(clause.subject);
  for (const CaseClause::Arm& arm : clause.arms) {
    text += Show(SimpleCommand{{}, arm.patterns}) + "{" + Outline(arm.body) + "}";
    if (arm.falls_through) text += "&";
  }
  return text;
}

std::string Show(const Command& command);
std::string Show(const FunctionDefinition& function) {
  return function.name + "()" + Show(*function.body);
}

std::string Show(const Refused& refused) { return refused.message; }

std::string Show(const Redirection& redirection) {
  constexpr const char* kKinds[] = {"read", "write", "append", "dup", "overwrite", "both", "here"};
  return " " + std::to_string(redirection.descriptor) + ":" +
         kKinds[static_cast<int>(redirection.kind)] + ":" + Show(*redirection.target);
}

std::string Show(const Command& command) {
  std::string text = std::visit([](const auto& body) { return Show(body); }, command.body);
  for (const Redirection& redirection : command.redirections) text += Show(redirection);
  return text;
}

std::string Show(const Pipeline& pipeline) {
  std::string text = pipeline.negated ? "! " : "";
  for (const Command& command : pipeline.commands) {
    if (&command != pipeline.commands.data()) text += " | ";
    text += Show(command);
  }
  return text;
}

}  // namespace

std::string Outline(const CommandList& list) {
  std::string text;
  for (const AndOrList& item : list.items) {
    if (!text.empty()) text += "; ";
    text += Show(item.first);
    for (const auto& [connector, pipeline] : item.rest) {
      text += (connector == Connector::kAnd ? " && " : " || ") + Show(pipeline);
    }
    if (item.background) text += " &";
  }
  return text;
}

std::string OutlineOf(LineSource& source) {
  Parser parser(source);
  std::vector<std::string> lines;
  auto next = parser.Next();
  for (; next.ok() && next->has_value(); next = parser.Next()) {
    if (!(*next)->items.empty()) lines.push_back(Outline(**next));
  }
  if (!next.ok()) lines.emplace_back(next.status().message());
  return absl::StrJoin(lines, "\n");
}

std::string OutlineOf(const std::string& script) { return OutlineOf(*StringSource(script)); }

}  // namespace gno::shell
