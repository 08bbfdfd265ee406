// On GNO a Word, a short and an int are one size, and so are a LongWord and a long. Here the named
// types keep their sizes while int and long grow, so code that mixes them needs a hand.
#include <absl/strings/str_format.h>

#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

Type ParameterType(const Unit& unit, const Call& call, const Declaration& function,
                   size_t position) {
  // These are declared with `void *`, to take a `union wait` too.
  const bool is_status = position == 0 ? unit.source.Is(call.name, "wait")
                                       : position == 1 && unit.source.Is(call.name, "waitpid");
  if (is_status) return {.width = sizeof(int), .indirections = 1, .tag = {}};
  const Declaration* const parameter = unit.types.Parameter(function, position);
  return parameter != nullptr ? unit.types.Of(*parameter) : Type{};
}

// Whether GNO reads the constant as a value of `type` that the host would not: -1 as 0xFFFF.
bool NeedsCast(const Source& source, Span constant, const Type& type) {
  if (!type.IsInteger() || !(type.width == 2 || (type.width == 4 && type.is_gnos))) return false;
  constant = WithoutParentheses(source, constant);
  const bool is_negative = source.IsAny(constant.begin, {"-", "~"});
  const auto value = ConstantValue(source, {constant.begin + (is_negative ? 1 : 0), constant.end});
  if (!value) return false;
  const std::string_view spelling = source[constant.end - 1].spelling;
  if (type.width == 2 && spelling.find_first_of("lL") != spelling.npos) return false;
  const uint64_t top = *value >> (type.width * 8 - 1);
  if (is_negative) return !type.is_signed && top == 0;
  return type.is_signed && top == 1 && spelling.starts_with('0');
}

void CastIfNeeded(Unit& unit, Span constant, Span other) {
  if (constant.end - constant.begin > 8) return;
  const Type type = unit.types.Of(other);
  if (!NeedsCast(unit.source, constant, type)) return;
  unit.source.Prepend(constant.begin,
                      absl::StrFormat("(%s %s)", type.is_signed ? "signed" : "unsigned",
                                      type.width == 2 ? "short" : "int"));
}

}  // namespace

// In `f(&word)`, where f takes an `int *`, f gets a copy of the width that it expects. The copy is
// stored back when the call returns.
void LendVariablesOfOtherWidths(Unit& unit) {
  Source& source = unit.source;
  for (const Call& call : unit.outline.calls) {
    const Declaration* const function = unit.types.FindFunction(call.name);
    std::string loans;
    for (size_t position = 0; function != nullptr && position < call.arguments.size(); ++position) {
      const Span argument = call.arguments[position];
      const Type given = unit.types.Of(argument);
      if (!given.PointsToInteger() || given.width == 1) continue;
      const Type wanted = ParameterType(unit, call, *function, position);
      if (!wanted.PointsToInteger() || wanted.width == 1 || wanted.width == given.width) continue;
      if (!source.Is(argument.begin, "&") || source.Is(argument.end - 1, "]")) {
        unit.Report(
            Severity::kWarning, source[argument.begin].place,
            absl::StrFormat("argument %d of '%s' points to %d-byte integers, where %d-byte ones "
                            "are expected; give both the same type",
                            position + 1, std::string(source[call.name].spelling), given.width,
                            wanted.width));
        continue;
      }
      const std::string loan = absl::StrFormat("gnocc_loan_%d", argument.begin);
      loans += "struct gnocc_loan " + loan + " __attribute__((__cleanup__(gnocc_repay))) = {0};";
      source.Wrap(argument, "gnocc_lend(&" + loan + ", ",
                  absl::StrFormat(", %d, %d, %d)", given.width, wanted.width, given.is_signed));
    }
    if (loans.empty()) continue;
    source.Wrap({call.name, source.After(call.name + 1)}, "(__extension__({" + loans, ";}))");
  }
}

void CompareAtGnosWidths(Unit& unit) {
  const Source& source = unit.source;
  for (size_t index = unit.program_start; index < source.size(); ++index) {
    if (source[index].origin != Origin::kProgram || !source.IsAny(index, {"==", "!="})) continue;
    const Span left = OperandBefore(source, index);
    const Span right = OperandAfter(source, index);
    CastIfNeeded(unit, right, left);
    CastIfNeeded(unit, left, right);
  }
}

}  // namespace gno::compat
