#include "gno/shell/syntax/refusals.h"

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <variant>

#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

constexpr std::string_view kDigits = "0123456789";

struct NamedForm {
  std::string_view spelling;
  std::string_view name;
};

Refusal Find(std::string_view spelling, std::initializer_list<NamedForm> forms) {
  const NamedForm* found = std::ranges::find(forms, spelling, &NamedForm::spelling);
  return found == forms.end() ? Refusal() : found->name;
}

std::string_view Skip(std::string_view text, std::string_view characters) {
  return text.substr(std::min(text.find_first_not_of(characters), text.size()));
}

bool HasUnquoted(const Word& word, std::string_view text) {
  return std::ranges::any_of(word.parts, [text](const WordPart& part) {
    const auto* literal = std::get_if<Literal>(&part);
    return literal != nullptr && literal->quoting == Quoting::kUnquoted &&
           literal->text.find(text) != std::string_view::npos;
  });
}

// The length of the brackets that `text` starts with, or all of it if they do not close.
std::size_t BracketsLength(std::string_view text, char closer) {
  std::size_t end = 1;
  for (int open = 1; open > 0 && end < text.size(); ++end) {
    if (text[end] == text[0]) ++open;
    if (text[end] == closer) --open;
  }
  return end;
}

std::size_t OperandLength(std::string_view text) {
  if (text.starts_with("$(")) return 1 + BracketsLength(text.substr(1), ')');
  if (text.starts_with("${")) return 1 + BracketsLength(text.substr(1), '}');
  const std::size_t dollar = text.starts_with('$') ? 1 : 0;
  if (text.substr(dollar).find_first_of("#?0123456789") == 0) return dollar + 1;
  const std::size_t end = dollar + NameLength(text.substr(dollar));
  return end > 0 && text.substr(end).starts_with('[') ? end + BracketsLength(text.substr(end), ']')
                                                      : end;
}

// An operand and then an operator is how arithmetic starts; a command rarely does.
bool StartsAsArithmetic(std::string_view text) {
  text = Skip(text, "( \t!");
  if (Skip(text, "$").find_first_of("+-#0123456789") == 0 || text.starts_with("${#")) return true;
  text = Skip(text, "\"");
  const std::size_t operand = OperandLength(text);
  text = Skip(text.substr(operand), "\") \t");
  return operand > 0 &&
         (text.find_first_of("=<>!+*%^") == 0 || text.starts_with("--") || text.starts_with("-=") ||
          text.starts_with("- ") || text.starts_with("/=") || text.starts_with("/ "));
}

}  // namespace

Refusal UnsupportedOperator(std::string_view spelling) {
  return Find(spelling, {{"<<<", "a here-string (<<<)"},
                         {"|&", "a pipe of both outputs (|&)"},
                         {"<(", "process substitution <(...)"},
                         {">(", "process substitution >(...)"},
                         {";;&", "the case terminator (;;&)"}});
}

Refusal UnsupportedReservedWord(std::string_view text) {
  return Find(text, {{"function", "a function definition with the word `function`"},
                     {"select", "the select command"},
                     {"coproc", "the coproc command"},
                     {"[[", "the conditional command [[...]]"}});
}

Refusal UnsupportedAssignment(const Word& word) {
  const std::string_view prefix = UnquotedPrefix(word);
  const std::size_t name = NameLength(prefix);
  if (name == 0) return std::nullopt;
  const std::string_view rest = prefix.substr(name);
  if (rest.starts_with("+=")) return "an appending assignment (name+=value)";
  if (rest.starts_with('[') && (HasUnquoted(word, "]=") || HasUnquoted(word, "]+="))) {
    return "an array assignment (name[index]=value)";
  }
  return std::nullopt;
}

Refusal UnsupportedDescriptor(std::string_view text) {
  if (text.size() > 1 && Skip(text, kDigits).empty()) {
    return "a descriptor number of more than one digit";
  }
  if (text.starts_with('{') && text.ends_with('}') && IsName(text.substr(1, text.size() - 2))) {
    return "a named descriptor ({name}>file)";
  }
  return std::nullopt;
}

Refusal UnsupportedDollarForm(char next, Quoting quoting) {
  // "$[" is at home in a quoted regular expression, and "$" ends many strings.
  if (quoting == Quoting::kQuoted) return std::nullopt;
  return Find({&next, 1},
              {{"\"", "locale translation $\"...\""}, {"[", "arithmetic expansion $[...]"}});
}

Refusal UnsupportedParameterForm(std::string_view name, char next) {
  if (name.empty()) return std::nullopt;
  if (name == "!" && IsNameCharacter(next)) return "indirection ${!name}";
  return Find({&next, 1}, {{":", "a substring ${name:offset}"},
                           {"/", "replacement ${name/pattern/text}"},
                           {"^", "case conversion ${name^}"},
                           {",", "case conversion ${name,}"},
                           {"@", "transformation ${name@operator}"},
                           {"[", "an array element ${name[index]}"}});
}

Refusal UnsupportedParenthesis(std::string_view line) {
  if (!line.starts_with("((")) return std::nullopt;
  const std::size_t end = 1 + BracketsLength(line.substr(1), ')');
  if (!line.substr(end).starts_with(')') || line.find(';') < end || !StartsAsArithmetic(line)) {
    return std::nullopt;
  }
  return "the arithmetic command ((...))";
}

bool OpensExtendedPattern(char c) {
  return std::string_view("?*+@!").find(c) != std::string_view::npos;
}

Refusal UnsupportedBeforeParenthesis(const Word& word) {
  const auto* last = word.parts.empty() ? nullptr : std::get_if<Literal>(&word.parts.back());
  if (last == nullptr || last->quoting == Quoting::kQuoted) return std::nullopt;
  if (last->text.ends_with('=')) return "an array assignment name=(...)";
  if (OpensExtendedPattern(last->text.back())) return "an extended pattern such as @(a|b)";
  return std::nullopt;
}

}  // namespace gno::shell
