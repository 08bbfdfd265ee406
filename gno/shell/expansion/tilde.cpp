#include "gno/shell/expansion/tilde.h"

#include <pwd.h>

#include <algorithm>
#include <climits>
#include <cstddef>
#include <string>
#include <string_view>
#include <variant>

namespace gno::shell {
namespace {

constexpr std::size_t kNotFound = std::string_view::npos;

bool HasUnquotedTilde(const WordPart& part) {
  const auto* literal = std::get_if<Literal>(&part);
  return literal != nullptr && literal->quoting == Quoting::kUnquoted &&
         literal->text.find('~') != kNotFound;
}

std::optional<std::string> HomeOf(std::string_view user, const Variables& variables) {
  if (user.empty()) return std::optional<std::string>(variables.Get("HOME"));
  // Some name services abort on an absurdly long name.
  if (user.size() > LOGIN_NAME_MAX) return std::nullopt;
  const passwd* entry = getpwnam(std::string(user).c_str());
  if (entry == nullptr) return std::nullopt;
  return entry->pw_dir;
}

void AddUnlessEmpty(std::string_view text, Quoting quoting, Word& word) {
  if (text.empty()) return;
  word.parts.emplace_back(Literal{std::string(text), quoting});
}

}  // namespace

std::optional<Word> ExpandTildes(const Word& word, TildePlaces places, const Variables& variables) {
  if (std::ranges::none_of(word.parts, HasUnquotedTilde)) return std::nullopt;
  const bool in_assignment = places == TildePlaces::kAssignment;

  Word expanded;
  for (const WordPart& part : word.parts) {
    if (!HasUnquotedTilde(part)) {
      expanded.parts.push_back(part);
      continue;
    }
    const std::string_view text = std::get<Literal>(part).text;
    std::size_t copied = 0;
    for (std::size_t tilde = text.find('~'); tilde != kNotFound;
         tilde = text.find('~', tilde + 1)) {
      const bool placed =
          tilde == 0 ? &part == &word.parts.front() : in_assignment && text[tilde - 1] == ':';
      if (!placed) continue;
      const std::size_t end =
          std::min(text.find_first_of(in_assignment ? "/:" : "/", tilde), text.size());
      // A name that runs on into quotes or an expansion names no user.
      if (end == text.size() && &part != &word.parts.back()) break;
      const auto home = HomeOf(text.substr(tilde + 1, end - tilde - 1), variables);
      if (!home.has_value()) continue;
      AddUnlessEmpty(text.substr(copied, tilde - copied), Quoting::kUnquoted, expanded);
      AddUnlessEmpty(*home, Quoting::kQuoted, expanded);
      copied = end;
    }
    AddUnlessEmpty(text.substr(copied), Quoting::kUnquoted, expanded);
  }
  return expanded;
}

}  // namespace gno::shell
