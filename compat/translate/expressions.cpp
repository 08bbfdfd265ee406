#include "compat/translate/expressions.h"

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <string>

namespace gno::compat {
namespace {

bool EndsOperand(const Source& source, size_t index) {
  if (source[index].kind != TokenKind::kPunctuation) {
    return !source.IsAny(index, {"return", "else", "do", "case"});
  }
  return source.IsAny(index, {")", "]", "++", "--"});
}

bool BindsLooserThanEquality(const Source& source, size_t index) {
  if (source.Is(index, "&")) return EndsOperand(source, index - 1);
  return source.IsAny(index, {"&&", "||", "|", "^", "?", ":", "=", "<<=", ">>=", ",", ";", "{", "}",
                              "return", "else", "do", "case", "==", "!="});
}

bool ClosesCondition(const Source& source, size_t index) {
  return source.Is(index, ")") &&
         source.IsAny(source[index].opener - 1, {"if", "while", "for", "switch"});
}

// The low byte of the number that `digits` spell.
unsigned char LowByte(std::string_view digits, int base) {
  digits.remove_prefix(digits.size() - std::min<size_t>(digits.size(), 3));
  unsigned value = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), value, base);
  return static_cast<unsigned char>(value);
}

}  // namespace

Span WithoutParentheses(const Source& source, Span span) {
  while (source.Is(span.begin, "(") && source.After(span.begin) == span.end) {
    span = {span.begin + 1, span.end - 1};
  }
  return span;
}

Span OperandBefore(const Source& source, size_t comparison) {
  size_t begin = comparison;
  while (begin > 0 && !source.IsAny(begin - 1, {"(", "["}) &&
         !BindsLooserThanEquality(source, begin - 1) && !ClosesCondition(source, begin - 1)) {
    begin = source[begin - 1].opener;
  }
  return {begin, comparison};
}

Span OperandAfter(const Source& source, size_t comparison) {
  size_t end = comparison + 1;
  while (end < source.size() && !source.IsAny(end, {")", "]"}) &&
         !BindsLooserThanEquality(source, end)) {
    end = source.After(end);
  }
  return {comparison + 1, std::min(end, source.size())};
}

Span PostfixBefore(const Source& source, size_t end) {
  size_t begin = end;
  while (begin > 0) {
    begin = source[begin - 1].opener;
    const bool follows_name =
        source[begin - 1].kind == TokenKind::kName && EndsOperand(source, begin - 1);
    if (source.IsAny(begin - 1, {".", "->"})) {
      --begin;
    } else if (!source.Is(begin, "[") && !(source.Is(begin, "(") && follows_name)) {
      break;
    }
  }
  return {begin, end};
}

std::optional<uint64_t> ConstantValue(const Source& source, Span span) {
  span = WithoutParentheses(source, span);
  if (span.end != span.begin + 1) return std::nullopt;
  const Token& token = source[span.begin];
  if (token.kind == TokenKind::kCharacter && token.spelling.size() > 2) {
    const Character character = FirstCharacter(token.spelling.substr(1));
    if (character.length + 2 == token.spelling.size()) return character.value;
  }
  if (token.kind != TokenKind::kNumber) return std::nullopt;
  const std::string spelling(token.spelling);
  char* suffix = nullptr;
  const uint64_t value = strtoull(spelling.c_str(), &suffix, 0);
  const bool is_integer = std::string_view(suffix).find_first_not_of("uUlL") == spelling.npos;
  return is_integer ? std::optional(value) : std::nullopt;
}

Character FirstCharacter(std::string_view text) {
  if (text[0] != '\\' || text.size() == 1) return {static_cast<unsigned char>(text[0]), 1};
  if (text[1] == 'x') {
    const size_t end = std::min(text.find_first_not_of("0123456789abcdefABCDEF", 2), text.size());
    return {LowByte(text.substr(2, end - 2), 16), end};
  }
  const size_t end = std::min({text.find_first_not_of("01234567", 1), text.size(), size_t{4}});
  if (end > 1) return {LowByte(text.substr(1, end - 1), 8), end};
  // An unknown escape is the letter itself.
  const size_t known = std::string_view("abtnvfr").find(text[1]);
  const char value = known != text.npos ? "\a\b\t\n\v\f\r"[known] : text[1];
  return {static_cast<unsigned char>(value), 2};
}

}  // namespace gno::compat
