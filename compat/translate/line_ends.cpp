// GNO's lines end in CR. Its stdio hid that, but read() did not, so a program that reads for itself
// looks for '\r'. If it knows of no '\n' at all, it means "the end of a line", and gets the host's
// too.
#include <algorithm>

#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

// The start of the left operand of the `==` at `equals`.
size_t OperandStart(const Source& source, size_t equals) {
  int depth = 0;
  size_t index = equals;
  for (; index > 0; --index) {
    const size_t previous = index - 1;
    if (source.IsAny(previous, {")", "]"})) ++depth;
    if (source.IsAny(previous, {"(", "["}) && --depth < 0) break;
    const bool binds_looser = source.IsAny(previous, {"&&", "||", "&", "|", "^", "?", ":", "=", ",",
                                                      ";", "{", "}", "return", "else", "==", "!="});
    if (depth == 0 && binds_looser) break;
  }
  return index;
}

}  // namespace

void AcceptHostLineEnds(Unit& unit) {
  Source& source = unit.source;
  if (std::ranges::none_of(unit.outline.calls,
                           [&](const Call& call) { return source.Is(call.name, "read"); }))
    return;

  std::vector<size_t> tests;
  for (size_t index = 0; index < source.size(); ++index) {
    if (source[index].origin != Origin::kProgram) continue;
    if (source.Is(index, R"('\n')") ||
        (source.Is(index - 1, "case") && source.IsAny(index, {"10", "012", "0x0a", "0x0A"}))) {
      return;
    }
    if (source.Is(index, R"('\r')") && source.IsAny(index - 1, {"==", "!=", "case"}))
      tests.push_back(index);
  }

  for (const size_t test : tests) {
    if (source.Is(test - 1, "case")) {
      source.Append(test, R"(: case '\n')");
    } else {
      source.Prepend(OperandStart(source, test - 1), "gnocc_lf_as_cr(");
      source.Prepend(test - 1, ")");
    }
  }
  if (!tests.empty()) {
    unit.Report(
        Severity::kWarning, source[tests.front()].place,
        R"(this file knows only '\r' as a line's end, so its tests for '\r' also accept '\n'; )"
        R"(write '\015' to mean CR alone)");
  }
}

}  // namespace gno::compat
