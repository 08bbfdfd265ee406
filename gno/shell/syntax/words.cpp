#include "gno/shell/syntax/words.h"

#include <algorithm>
#include <string>
#include <utility>
#include <variant>

namespace gno::shell {
namespace {

constexpr std::string_view kReservedWords[] = {"!",    "{",    "}",     "case", "do",  "done",
                                               "elif", "else", "esac",  "fi",   "for", "if",
                                               "in",   "then", "until", "while"};

// Whether the part adds to the field that it is in, and does no more.
bool StaysInItsField(const WordPart& part) {
  if (const auto* literal = std::get_if<Literal>(&part)) {
    return literal->quoting == Quoting::kQuoted ||
           literal->text.find_first_of("*?[") == std::string_view::npos;
  }
  if (const auto* parameter = std::get_if<Parameter>(&part)) {
    const Word* const inner = parameter->word.get();
    if (parameter->name == "@") return false;
    if (inner != nullptr && !std::ranges::all_of(inner->parts, StaysInItsField)) return false;
  }
  return std::visit([](const auto& any) { return any.quoting == Quoting::kQuoted; }, part);
}

// A parameter's value could hold "=" as well.
bool MayAssign(const Word& expression) {
  return std::ranges::any_of(expression.parts, [](const WordPart& part) {
    const auto* literal = std::get_if<Literal>(&part);
    return literal == nullptr || literal->text.find('=') != std::string_view::npos;
  });
}

void AddEffects(const Word& word, Effects& effects) {
  for (const WordPart& part : word.parts) {
    if (const auto* parameter = std::get_if<Parameter>(&part)) {
      if (parameter->form == Parameter::Form::kAssignDefault) effects.assigns = true;
      if (parameter->word != nullptr) AddEffects(*parameter->word, effects);
    } else if (const auto* arithmetic = std::get_if<Arithmetic>(&part)) {
      if (MayAssign(*arithmetic->expression)) effects.assigns = true;
      AddEffects(*arithmetic->expression, effects);
    } else if (std::holds_alternative<CommandSubstitution>(part)) {
      effects.runs_commands = true;
    }
  }
}

}  // namespace

std::string_view AsReservedWord(std::string_view text) {
  const auto* const found = std::ranges::find(kReservedWords, text);
  return found == std::end(kReservedWords) ? std::string_view() : *found;
}

bool IsGlobPattern(std::string_view pattern) {
  bool in_brackets = false;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    const char c = pattern[i];
    if (c == '*' || c == '?' || (c == ']' && in_brackets)) return true;
    if (c == '[') in_brackets = true;
    if (c == '\\') ++i;
  }
  return false;
}

std::string_view UnquotedPrefix(const Word& word) {
  if (word.parts.empty()) return {};
  const auto* literal = std::get_if<Literal>(&word.parts.front());
  if (literal == nullptr || literal->quoting == Quoting::kQuoted) return {};
  return literal->text;
}

std::string_view PlainText(const Word& word) {
  return word.parts.size() == 1 ? UnquotedPrefix(word) : std::string_view();
}

std::size_t AssignedNameLength(const Word& word) {
  const std::string_view prefix = UnquotedPrefix(word);
  const std::size_t length = NameLength(prefix);
  return prefix.substr(length).starts_with('=') ? length : 0;
}

Assignment ToAssignment(Word word) {
  const std::size_t length = AssignedNameLength(word);
  std::string& prefix = std::get<Literal>(word.parts.front()).text;
  std::string name = prefix.substr(0, length);
  prefix.erase(0, length + 1);
  if (prefix.empty()) word.parts.erase(word.parts.begin());
  Classify(word);
  return {std::move(name), std::move(word)};
}

void Classify(Word& word) {
  word.has_tilde = std::ranges::any_of(word.parts, [](const WordPart& part) {
    const auto* literal = std::get_if<Literal>(&part);
    return literal != nullptr && literal->quoting == Quoting::kUnquoted &&
           literal->text.find('~') != std::string_view::npos;
  });
  word.shape = Word::Shape::kAnything;
  if (word.has_tilde || word.parts.empty()) return;
  if (word.parts.size() == 1 && std::holds_alternative<Literal>(word.parts.front())) {
    if (!IsGlobPattern(PlainText(word))) word.shape = Word::Shape::kConstant;
  } else if (std::ranges::all_of(word.parts, StaysInItsField)) {
    word.shape = Word::Shape::kOneField;
  }
}

Effects EffectsOf(const Word& word) {
  Effects effects;
  AddEffects(word, effects);
  return effects;
}

Effects EffectsOf(const Command& command) {
  Effects effects;
  const auto& simple = std::get<SimpleCommand>(command.body);
  for (const Assignment& assignment : simple.assignments) AddEffects(assignment.value, effects);
  for (const Word& word : simple.words) AddEffects(word, effects);
  for (const Redirection& redirection : command.redirections) {
    AddEffects(*redirection.target, effects);
  }
  return effects;
}

}  // namespace gno::shell
