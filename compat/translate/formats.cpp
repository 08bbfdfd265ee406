// printf, scanf and their kin. On GNO "%ld" suits a LongWord or a u_long, and "%d" a Word; here
// those are narrower than long and int.
#include <algorithm>

#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

// Such as %-8ld.
struct Conversion {
  size_t token;
  size_t modifier;  // Offsets in the token's output.
  size_t letter;
  size_t argument;  // Counted from the one after the format.
};

enum class Direction : std::uint8_t { kPrint, kScan };

// Nothing unless the format is made of string literals alone.
std::optional<std::vector<Conversion>> ConversionsIn(const Source& source, Span format,
                                                     Direction direction) {
  std::vector<Conversion> found;
  size_t argument = 0;
  for (size_t token = format.begin; token < format.end; ++token) {
    if (source[token].kind != TokenKind::kString) return std::nullopt;
    const std::string& text = source[token].output;
    for (size_t at = text.find('%'); at != text.npos; at = text.find('%', at + 1)) {
      const size_t modifier = text.find_first_not_of("-+ #0123456789.*", at + 1);
      const size_t letter = text.find_first_not_of("hlLqjzt", modifier);
      if (letter >= text.size() - 1) return std::nullopt;
      const std::string_view flags = std::string_view(text).substr(at, modifier - at);
      const auto stars = static_cast<size_t>(std::ranges::count(flags, '*'));
      at =
          text[letter] == '[' ? text.find(']', letter + (text[letter + 1] == '^' ? 3 : 2)) : letter;
      if (at == text.npos) return std::nullopt;
      if (text[letter] == '%' || text[letter] == 'm') continue;
      if (direction == Direction::kScan && stars > 0) continue;
      argument += stars;
      found.push_back({token, modifier, letter, argument++});
    }
  }
  return found;
}

void Respell(Source& source, const Conversion& conversion, const std::string& ending) {
  std::string text = source[conversion.token].output;
  text.replace(conversion.modifier, conversion.letter + 1 - conversion.modifier, ending);
  source.Replace(conversion.token, text);
}

bool IsIntegerLetter(char letter) {
  return std::string_view("diouxXn").find(letter) != std::string_view::npos;
}

void FitScan(Unit& unit, const Conversion& conversion, Span argument) {
  if (unit.types.IsCast(argument.begin)) {
    const size_t operand = unit.source.After(argument.begin);
    if (unit.source.Is(operand, "&")) argument.begin = operand;
  }
  const Type type = unit.types.Of(argument);
  const char letter = unit.source[conversion.token].output[conversion.letter];
  if (!IsIntegerLetter(letter) || !type.PointsToInteger() || type.width == 1) return;
  std::string ending(1, letter);
  if (type.width != sizeof(int)) ending.insert(0, type.width == sizeof(short) ? "h" : "l");
  Respell(unit.source, conversion, ending);
}

void FitPrint(Unit& unit, const Conversion& conversion, Span argument) {
  Source& source = unit.source;
  const std::string& text = source[conversion.token].output;
  const char letter = text[conversion.letter];
  const Type type = unit.types.Of(argument);
  if ((letter == 'b' || letter == 'P') &&
      !type.IsInteger()) {  // A string that starts with its length.
    source.Wrap(argument, "gnocc_pascal_text(__extension__(char[256]){0}, ", ")");
    Respell(source, conversion, "s");
    return;
  }
  const bool is_long =
      text[conversion.modifier] == 'l' && conversion.letter == conversion.modifier + 1;
  if (!is_long || !IsIntegerLetter(letter) || letter == 'n' || type.width == sizeof(long) ||
      type.indirections != 0 || !type.tag.empty()) {
    return;
  }
  // Only the compiler knows the width of every expression.
  const std::string narrow = letter == 'd' || letter == 'i' ? "(int)" : "(unsigned)";
  source.Wrap(argument, "__extension__({__auto_type gnocc_value = ((void)0, ",
              "); sizeof gnocc_value < sizeof(long) ? (long)" + narrow +
                  "(long)gnocc_value : (long)gnocc_value;})");
}

// With no format to go by, a 32-bit long of GNO's is passed as the host's long.
void Widen(Unit& unit, Span argument) {
  const Type type = unit.types.Of(argument);
  if (!type.IsInteger() || !type.is_gnos || type.width != 4) return;
  unit.source.Wrap(argument, type.is_signed ? "(long)(" : "(unsigned long)(", ")");
}

}  // namespace

void FitFormatsToArguments(Unit& unit) {
  for (const Call& call : unit.outline.calls) {
    const Declaration* const function = unit.types.FindFunction(call.name);
    if (function == nullptr || !function->prototype ||
        function->prototype->most_arguments != kNowhere)
      continue;
    const size_t fixed = function->prototype->fewest_arguments;
    if (fixed == 0 || call.arguments.size() <= fixed) continue;

    const std::string_view name = unit.source[call.name].spelling;
    const bool scans = name.ends_with("scanf") || name.ends_with("scanw");
    std::optional<std::vector<Conversion>> conversions = ConversionsIn(
        unit.source, call.arguments[fixed - 1], scans ? Direction::kScan : Direction::kPrint);
    if (!conversions || conversions->empty()) {
      for (size_t each = fixed; each < call.arguments.size(); ++each)
        Widen(unit, call.arguments[each]);
      continue;
    }
    // From the back, so that an edit moves no offset that is still needed.
    std::ranges::reverse(*conversions);
    for (const Conversion& each : *conversions) {
      if (fixed + each.argument >= call.arguments.size()) continue;
      const Span argument = call.arguments[fixed + each.argument];
      if (argument.begin < argument.end) (scans ? FitScan : FitPrint)(unit, each, argument);
    }
  }
}

}  // namespace gno::compat
