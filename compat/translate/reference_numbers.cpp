// GS/OS's reference numbers were GNO's descriptors. No Unix program has one, so a bare 1, 2 or 3
// is always GNO's standard input, output or error.
#include <absl/strings/match.h>

#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

bool IsReferenceNumber(const Token& token) {
  return token.kind == TokenKind::kName &&
         absl::EndsWithIgnoreCase(std::string(token.spelling), "refnum");
}

// STDOUT_FILENO and its kin stand in parentheses, and are right already.
void Renumber(Unit& unit, Span operand) {
  while (unit.types.IsCast(operand.begin)) operand.begin = unit.source.After(operand.begin);
  if (operand.end != operand.begin + 1 || unit.source[operand.begin].kind != TokenKind::kNumber)
    return;
  const uint64_t value = ConstantValue(unit.source, operand).value_or(0);
  if (value >= 1 && value <= 3) unit.source.Replace(operand.begin, std::to_string(value - 1));
}

// Class 1 blocks have the number second, and ProDOS 16's first. Where a call returns it, the
// initial value does not matter.
void RenumberInitializer(Unit& unit, const Declaration& variable) {
  const Source& source = unit.source;
  const size_t equals = variable.declarator.end;
  if (!source.Is(equals, "=") || !source.Is(equals + 1, "{")) return;
  const Type type = unit.types.Of(variable);
  const size_t record = unit.types.RecordOf(type);
  if (type.indirections != 0 || record == kNowhere) return;
  const std::vector<Span> values = source.Items(equals + 1);
  size_t position = 0;
  for (const Declaration& member : unit.outline.members) {
    if (member.visible_to != record) continue;
    if (position == std::min<size_t>(values.size(), 2)) return;
    if (IsReferenceNumber(source[member.name])) Renumber(unit, values[position]);
    ++position;
  }
}

}  // namespace

void RenumberReferences(Unit& unit) {
  const Source& source = unit.source;
  bool calls_gsos = false;
  for (const Call& call : unit.outline.calls) {
    calls_gsos = calls_gsos || source.Is(call.name, "PDosInt");
    constexpr uint64_t kDescriptorType = 3;
    if (source.IsAny(call.name, {"SetInputDevice", "SetOutputDevice", "SetErrorDevice"}) &&
        call.arguments.size() == 2 && ConstantValue(source, call.arguments[0]) == kDescriptorType) {
      Renumber(unit, call.arguments[1]);
    }
  }
  if (!calls_gsos) return;
  for (size_t index = unit.program_start; index < source.size(); ++index) {
    if (source.Is(index, "=") && source.IsAny(index - 2, {".", "->"}) &&
        IsReferenceNumber(source[index - 1])) {
      Renumber(unit, OperandAfter(source, index));
    }
  }
  for (const auto* list : {&unit.outline.declarations, &unit.outline.locals}) {
    for (const Declaration& each : *list) {
      if (each.entity == Entity::kVariable) RenumberInitializer(unit, each);
    }
  }
}

}  // namespace gno::compat
