// ORCA/C's additions to the language. They are matched by their place in the text, not defined as
// macros, because a program may also have a variable called `segment` or `comp`.
#include <absl/strings/str_format.h>

#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

// `segment "name";` or `segment "name", dynamic;` chose a bank of memory.
void EraseSegment(Source& source, size_t index) {
  if (source[index + 1].kind != TokenKind::kString) return;
  const size_t end = index + (source.Is(index + 2, ",") ? 4 : 2);
  if (source.Is(end, ";")) source.Erase({index, end + 1});
}

// A string that starts with \p starts with its length.
void CountPascalString(Source& source, size_t index) {
  constexpr std::string_view kStart = "\"\\p";
  const std::string_view spelling = source[index].spelling;
  if (!spelling.starts_with(kStart)) return;
  const std::string_view rest = spelling.substr(kStart.size());
  unsigned length = 0;
  for (size_t at = 0; at + 1 < rest.size(); ++length) {
    if (rest[at++] != '\\') continue;
    const size_t escape_end = rest[at] == 'x'
                                  ? rest.find_first_not_of("0123456789abcdefABCDEF", at + 1)
                                  : std::min(rest.find_first_not_of("01234567", at), at + 3);
    at = std::max(escape_end, at + 1);
  }
  source.Replace(index, absl::StrFormat("\"\\%03o%s", length, std::string(rest)));
}

}  // namespace

void TranslateOrcaWords(Source& source) {
  for (size_t index = 0; index < source.size(); ++index) {
    if (source[index].origin != Origin::kProgram) continue;
    const bool precedes_name = source[index + 1].kind == TokenKind::kName;
    if (source.Is(index, "segment")) {
      EraseSegment(source, index);
    } else if (source.Is(index, "pascal") && precedes_name) {
      source.Erase({index, index + 1});
    } else if (source.Is(index, "restrict") && !precedes_name) {
      source.Replace(index, "gnocc_restrict");  // A keyword only since C99.
    } else if (source[index].kind == TokenKind::kString) {
      CountPascalString(source, index);
    }
  }
}

// A shell takes the leftover value of a `void main` for a failure.
void MakeMainReturnZero(Unit& unit) {
  Source& source = unit.source;
  for (const Declaration& declaration : unit.outline.declarations) {
    if (declaration.entity != Entity::kFunction || !source.Is(declaration.name, "main")) continue;
    for (size_t index = declaration.start; index < declaration.name; ++index) {
      if (source.Is(index, "void")) source.Replace(index, "int");
    }
    if (!declaration.body) continue;
    for (size_t index = declaration.body->begin; index < declaration.body->end; ++index) {
      if (source.Is(index, "return") && source.Is(index + 1, ";")) source.Append(index, " 0");
    }
    source.Prepend(source[declaration.body->begin].partner, "return 0;");
  }
}

}  // namespace gno::compat
