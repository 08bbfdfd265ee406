// fnmatch(3) is not used: it follows the process's locale and not the shell's, takes "[^" for "[!",
// and needs a copy of each prefix that it is to try.

#include "gno/shell/expansion/pattern.h"

#include <algorithm>
#include <cstddef>
#include <optional>

namespace gno::shell {
namespace {

char32_t TakeCharacter(std::string_view& pattern, Charset charset) {
  if (pattern.size() > 1 && pattern.front() == '\\') pattern.remove_prefix(1);
  const Character first = FirstCharacter(pattern, charset);
  pattern.remove_prefix(first.length);
  return first.code;
}

// Takes "[:name:]", "[.name.]" or "[=name=]", according to `mark`, and gives the name.
std::optional<std::string_view> TakeNamed(std::string_view& pattern, char mark) {
  if (pattern.size() < 5 || pattern[0] != '[' || pattern[1] != mark) return std::nullopt;
  const char closer[] = {mark, ']'};
  const std::size_t end = pattern.find({closer, 2}, 3);
  if (end == std::string_view::npos) return std::nullopt;
  const std::string_view name = pattern.substr(2, end - 2);
  pattern.remove_prefix(end + 2);
  return name;
}

char32_t TakeMember(std::string_view& pattern, Charset charset) {
  if (!pattern.starts_with('[')) return TakeCharacter(pattern, charset);
  for (const char mark : {'.', '='}) {
    if (auto name = TakeNamed(pattern, mark)) return TakeCharacter(*name, charset);
  }
  return TakeCharacter(pattern, charset);
}

// Takes the bracket expression that `pattern` starts with, and says whether `code` is in it. Empty,
// having taken nothing, if it is never closed.
std::optional<bool> TakeBrackets(std::string_view& pattern, char32_t code, Charset charset) {
  std::string_view rest = pattern.substr(1);
  const bool negated = rest.starts_with('!');
  if (negated) rest.remove_prefix(1);
  bool found = false;
  do {
    if (rest.empty()) return std::nullopt;
    if (const auto name = TakeNamed(rest, ':')) {
      found = found || IsInClass(code, std::string(*name), charset);
      continue;
    }
    const char32_t low = TakeMember(rest, charset);
    char32_t high = low;
    if (rest.size() > 1 && rest[0] == '-' && rest[1] != ']') {
      rest.remove_prefix(1);
      high = TakeMember(rest, charset);
    }
    found = found || (low <= code && code <= high);
  } while (!rest.starts_with(']'));
  pattern = rest.substr(1);
  return found != negated;
}

// Takes the part of `pattern` that stands for one character, and says whether `code` is that.
bool TakeMatching(std::string_view& pattern, char32_t code, Charset charset) {
  if (pattern.front() == '?') {
    pattern.remove_prefix(1);
    return true;
  }
  if (pattern.front() == '[') {
    if (const std::optional<bool> found = TakeBrackets(pattern, code, charset)) return *found;
  }
  return TakeCharacter(pattern, charset) == code;
}

bool IsInsideCharacter(std::string_view text, std::size_t cut) {
  constexpr std::size_t kLongestCharacter = 4;
  for (std::size_t back = 1; back < kLongestCharacter && back <= cut; ++back) {
    if (FirstCharacter(text.substr(cut - back), Charset::kUtf8).length > back) return true;
  }
  return false;
}

// Calls `ends_search` with each place between characters, from the first or from the last.
template <typename Visit>
void ForEachCut(std::string_view text, bool forwards, Charset charset, Visit ends_search) {
  for (std::size_t step = 0; step <= text.size(); ++step) {
    const std::size_t cut = forwards ? step : text.size() - step;
    const bool inside_character = charset == Charset::kUtf8 && IsInsideCharacter(text, cut);
    if (!inside_character && ends_search(cut)) return;
  }
}

}  // namespace

// Only the latest "*" ever needs to take more, so there is no recursion.
bool Matches(std::string_view pattern, std::string_view text, Charset charset) {
  std::optional<std::string_view> after_star;
  std::string_view untaken_by_star;
  for (;;) {
    if (pattern.starts_with('*')) {
      pattern.remove_prefix(1);
      if (pattern.empty()) return true;
      after_star = pattern;
      untaken_by_star = text;
      continue;
    }
    if (text.empty()) return pattern.empty();
    const Character next = FirstCharacter(text, charset);
    const bool wants_more = !pattern.empty();
    if (wants_more && TakeMatching(pattern, next.code, charset)) {
      text.remove_prefix(next.length);
      continue;
    }
    if (!after_star) return false;
    std::size_t more = FirstCharacter(untaken_by_star, charset).length;
    // What follows the last "*" has shown its length, and can match only at the end of the text.
    if (pattern.empty() && charset == Charset::kBytes)
      more = std::max(more, text.size() - (wants_more ? 1 : 0));
    untaken_by_star.remove_prefix(more);
    pattern = *after_star;
    text = untaken_by_star;
  }
}

std::string_view WithoutPrefix(std::string_view text, std::string_view pattern, Reach reach,
                               Charset charset) {
  // Looking at the last character first keeps ${path##*/} from taking quadratic time.
  const bool end_is_known = !pattern.empty() && !IsPatternCharacter(pattern.back());
  std::string_view kept = text;
  ForEachCut(text, reach == Reach::kShortest, charset, [&](std::size_t cut) {
    const std::string_view prefix = text.substr(0, cut);
    if (end_is_known && !prefix.ends_with(pattern.back())) return false;
    if (!Matches(pattern, prefix, charset)) return false;
    kept = text.substr(cut);
    return true;
  });
  return kept;
}

std::string_view WithoutSuffix(std::string_view text, std::string_view pattern, Reach reach,
                               Charset charset) {
  std::string_view kept = text;
  ForEachCut(text, reach == Reach::kLongest, charset, [&](std::size_t cut) {
    if (!Matches(pattern, text.substr(cut), charset)) return false;
    kept = text.substr(0, cut);
    return true;
  });
  return kept;
}

void AppendEscaped(std::string_view text, std::string& pattern) {
  for (const char c : text) {
    if (IsPatternCharacter(c)) pattern += '\\';
    pattern += c;
  }
}

}  // namespace gno::shell
