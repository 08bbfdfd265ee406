// Strings and character constants. ORCA/C has "\p", takes an unknown escape for its letter, and
// keeps the low byte of a number that is too large. Today's compilers refuse these or differ.
#include <absl/strings/ascii.h>
#include <absl/strings/str_format.h>

#include <algorithm>

#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

std::string Octal(size_t byte) { return absl::StrFormat("\\%03o", byte & 0xff); }

// C99's \u00e9. It cannot name an ASCII character.
bool IsUniversalName(std::string_view text) {
  const size_t length = text.starts_with("\\u") ? 6 : 10;
  if (!(text.starts_with("\\u") || text.starts_with("\\U000")) || text.size() < length)
    return false;
  const std::string digits(text.substr(2, length - 2));
  return std::ranges::all_of(digits, absl::ascii_isxdigit) &&
         strtoul(digits.c_str(), nullptr, 16) >= 0xa0;
}

// Rewrites the literal at `index`, and returns the number of characters in it.
size_t Respell(Unit& unit, size_t index) {
  const Token& token = unit.source[index];
  const char quote = token.spelling.front();
  if (token.spelling.size() < 2 || token.spelling.back() != quote) return 0;
  std::string text(1, quote);
  size_t count = 0;
  for (auto rest = token.spelling.substr(1, token.spelling.size() - 2); !rest.empty(); ++count) {
    const auto [value, length] = FirstCharacter(rest);
    if (rest.starts_with("\\e")) {
      unit.Report(Severity::kWarning, token.place,
                  R"(\e is the letter e, as in ORCA/C; write \033 for escape)");
    }
    const bool is_lone_high_byte = quote == '\'' && !absl::ascii_isascii(value);
    if ((length > 1 && !IsUniversalName(rest)) || is_lone_high_byte) {
      text += Octal(value);
    } else {
      text += rest.substr(0, length);
    }
    rest.remove_prefix(length);
  }
  unit.source.Replace(index, text + quote);
  return count;
}

}  // namespace

void TranslateEscapes(Unit& unit) {
  Source& source = unit.source;
  for (size_t index = unit.program_start; index < source.size(); ++index) {
    const Token& token = source[index];
    const bool is_wide = source.IsAny(index - 1, {"L", "u", "U"}) && token.lead.empty();
    if (token.origin != Origin::kProgram || is_wide || source.IsErased(index)) continue;
    if (token.kind == TokenKind::kCharacter) Respell(unit, index);
    if (token.kind != TokenKind::kString) continue;

    const size_t first = index;
    size_t length = Respell(unit, index);
    while (source[index + 1].kind == TokenKind::kString) length += Respell(unit, ++index);
    // A string that starts with \p starts with its length.
    if (token.spelling.starts_with("\"\\p") && length > 0) {
      source.Replace(first,
                     std::string(token.output).replace(1, Octal('p').size(), Octal(length - 1)));
    }
  }
}

}  // namespace gno::compat
