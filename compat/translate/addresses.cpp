// A number that is used as a pointer names hardware or memory of the IIgs, and would crash here.
// Programs also keep numbers in pointers as marks that are never followed, and those must pass.
#include <absl/strings/str_format.h>

#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

constexpr uint64_t kTextScreen = 0x400;
constexpr uint64_t kLastAddress = 0xffffff;

// Whether the pointer that `span` yields is followed at once.
bool IsFollowed(const Source& source, Span span) {
  while (source.Is(span.begin - 1, "(") && source.Is(span.end, ")"))
    span = {span.begin - 1, span.end + 1};
  return source.Is(span.begin - 1, "*") || source.IsAny(span.end, {"[", "->"});
}

bool LooksLikeAddress(const Token& number, uint64_t value) {
  const bool is_hexadecimal = number.spelling.find_first_of("xX") != std::string_view::npos;
  return is_hexadecimal && value >= kTextScreen && value <= kLastAddress && value != 0xffff;
}

// Whether the variable that is set at `name` is set nowhere else, and is followed.
bool IsOnlyValueAndFollowed(const Unit& unit, size_t name) {
  const Source& source = unit.source;
  const Declaration* const variable = source.IsOrdinaryName(name) ? unit.types.Find(name) : nullptr;
  if (variable == nullptr || variable->scope == Scope::kParameter) return false;
  bool is_followed = false;
  for (size_t use = variable->name + 1; use < std::min(variable->visible_to, source.size());
       ++use) {
    if (use == name || !source.Is(use, source[name].spelling) || unit.types.Find(use) != variable)
      continue;
    if (IsFollowed(source, {use, use + 1})) {
      is_followed = true;
    } else if (source.Is(use + 1, "=") || source.Is(use - 1, "&")) {
      return false;
    }
  }
  return is_followed;
}

// The type of what the `=` at `equals` sets.
Type TargetType(const Unit& unit, size_t equals) {
  const Declaration* const declared = unit.types.Find(equals - 1);
  if (declared != nullptr && declared->name == equals - 1) return unit.types.Of(*declared);
  return unit.types.Of(OperandBefore(unit.source, equals));
}

std::optional<Severity> Judge(const Unit& unit, size_t number, uint64_t value) {
  const Source& source = unit.source;
  Span span{number, 0};  // Of `0xC000` or `(0xC000 + slot)`, and then of its cast too.
  while (source.Is(span.begin - 1, "(")) --span.begin;
  span.end = source.After(span.begin);
  const bool is_constant = ConstantValue(source, span).has_value();

  const size_t open = source[span.begin - 1].opener;
  const bool is_cast = source.Is(span.begin - 1, ")") && unit.types.IsCast(open);
  if (is_cast) span.begin = open;
  const bool is_assigned = source.Is(span.begin - 1, "=") && source.IsAny(span.end, {";", ","});
  if (!is_cast && !is_assigned) return std::nullopt;
  if ((is_cast ? unit.types.Of(span) : TargetType(unit, span.begin - 1)).indirections <= 0)
    return std::nullopt;

  if (LooksLikeAddress(source[number], value) || (is_constant && IsFollowed(source, span)))
    return Severity::kError;
  if (!is_constant || !is_assigned || !IsOnlyValueAndFollowed(unit, span.begin - 2))
    return std::nullopt;
  // Page zero holds the old console's cursor, which programs touch only for want of termcap.
  return value < kTextScreen ? Severity::kWarning : Severity::kError;
}

}  // namespace

void RefuseFixedAddresses(Unit& unit) {
  for (size_t index = unit.program_start; index < unit.source.size(); ++index) {
    const Token& token = unit.source[index];
    if (token.origin != Origin::kProgram || token.kind != TokenKind::kNumber) continue;
    const uint64_t value = ConstantValue(unit.source, {index, index + 1}).value_or(0);
    const std::optional<Severity> severity = value != 0 ? Judge(unit, index, value) : std::nullopt;
    if (!severity) continue;
    unit.Report(
        *severity, token.place,
        absl::StrFormat(
            "the fixed address %s is Apple IIgs hardware or memory, which this host does not have",
            std::string(token.spelling)));
  }
}

}  // namespace gno::compat
