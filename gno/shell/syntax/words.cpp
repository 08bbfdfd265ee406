#include "gno/shell/syntax/words.h"

#include <algorithm>
#include <string>
#include <variant>

#include "absl/strings/ascii.h"

namespace gno::shell {

std::size_t NameLength(std::string_view text) {
  if (text.empty() || absl::ascii_isdigit(static_cast<unsigned char>(text[0]))) {
    return 0;
  }
  const auto* end = std::ranges::find_if_not(
      text, [](unsigned char c) { return absl::ascii_isalnum(c) || c == '_'; });
  return static_cast<std::size_t>(end - text.begin());
}

bool IsName(std::string_view text) { return !text.empty() && NameLength(text) == text.size(); }

std::string_view UnquotedPrefix(const Word& word) {
  if (word.parts.empty()) return {};
  const auto* literal = std::get_if<Literal>(&word.parts.front());
  if (literal == nullptr || literal->quoting == Quoting::kQuoted) return {};
  return literal->text;
}

std::string_view PlainText(const Word& word) {
  return word.parts.size() == 1 ? UnquotedPrefix(word) : std::string_view();
}

std::optional<Assignment> AsAssignment(const Word& word) {
  const std::string_view prefix = UnquotedPrefix(word);
  const std::size_t length = NameLength(prefix);
  if (length == 0 || !prefix.substr(length).starts_with('=')) {
    return std::nullopt;
  }
  Assignment assignment{std::string(prefix.substr(0, length)), word};
  std::vector<WordPart>& parts = assignment.value.parts;
  if (prefix.size() == length + 1) {
    parts.erase(parts.begin());
  } else {
    std::get<Literal>(parts.front()).text.erase(0, length + 1);
  }
  return assignment;
}

bool HasCommandSubstitution(const Word& word) {
  return std::ranges::any_of(word.parts, [](const WordPart& part) {
    return std::holds_alternative<CommandSubstitution>(part);
  });
}

bool HasCommandSubstitution(const Command& command) {
  const auto runs_commands = [](const Word& word) { return HasCommandSubstitution(word); };
  if (std::ranges::any_of(command.redirections, runs_commands, &Redirection::target)) {
    return true;
  }
  const auto* simple = std::get_if<SimpleCommand>(&command.body);
  return simple != nullptr &&
         (std::ranges::any_of(simple->words, runs_commands) ||
          std::ranges::any_of(simple->assignments, runs_commands, &Assignment::value));
}

}  // namespace gno::shell
