// ORCA/C's additions to the language. They are matched by their place in the text, not defined as
// macros, because a program may also have a variable called `segment` or `comp`.
#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

// `segment "name";` or `segment "name", dynamic;` chose a bank of memory.
void EraseSegment(Source& source, size_t index) {
  if (source[index + 1].kind != TokenKind::kString) return;
  const size_t end = index + (source.Is(index + 2, ",") ? 4 : 2);
  if (source.Is(end, ";")) source.Erase({index, end + 1});
}

}  // namespace

void TranslateOrcaWords(Source& source) {
  for (size_t index = 0; index < source.size(); ++index) {
    if (source[index].origin != Origin::kProgram) continue;
    const bool precedes_name = source[index + 1].kind == TokenKind::kName;
    if (source.Is(index, "segment")) {
      EraseSegment(source, index);
    } else if (source.Is(index, "pascal") &&
               (precedes_name || (source.Is(index + 1, "(") && source.Is(index + 2, "*")))) {
      source.Erase({index, index + 1});
    } else if (source.Is(index, "restrict") && !precedes_name) {
      source.Replace(index, "gnocc_restrict");  // A keyword only since C99.
    } else if (source.Is(index, "inline") && source.Is(index - 1, ")") &&
               source.Is(index + 1, "(")) {
      source.Erase(
          {index, source.After(index + 1)});  // A tool's number. iigs.cpp judges its calls.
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
