// The Integer Math Tools.
#include <algorithm>
#include <cctype>
#include <climits>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <span>

#include "compat/include/gno-cc/iigs_types.h"
#include "compat/runtime/entry.h"
#include "compat/runtime/gsos/errors.h"

namespace gno::compat {
namespace {

constexpr ToolError kBadOperand = 0x0B01;
constexpr ToolError kBadDigit = 0x0B02;
constexpr ToolError kOverflow = 0x0B03;
constexpr ToolError kFieldTooNarrow = 0x0B04;

constexpr std::int64_t kFixedOne = 1 << 16;
constexpr std::int64_t kFracOne = 1 << 30;

template <typename Half>
struct Pair {
  Half first, second;
};
// C functions return these, so they must be complete.
template struct Pair<Word>;
template struct Pair<LongWord>;

// What is too large becomes the largest number of its sign.
Long Pinned(std::int64_t value) {
  _toolErr = 0;
  return static_cast<Long>(std::clamp<std::int64_t>(value, INT_MIN, INT_MAX));
}

Long Rounded(long double value) {
  return Pinned(std::isnan(value) ? INT_MAX : llroundl(std::clamp(value, -0x1p32L, 0x1p32L)));
}

// Halves round away from zero.
Long Ratio(std::int64_t dividend, std::int64_t divisor) {
  if (divisor == 0) return Pinned(dividend < 0 ? INT_MIN : INT_MAX);
  const std::int64_t size = (std::abs(dividend) + std::abs(divisor) / 2) / std::abs(divisor);
  return Pinned((dividend < 0) == (divisor < 0) ? size : -size);
}

template <typename Half>
Pair<Half> Divide(std::int64_t dividend, std::int64_t divisor) {
  _toolErr = divisor == 0 ? kBadOperand : 0;
  if (divisor == 0) return {};
  return {static_cast<Half>(dividend / divisor), static_cast<Half>(dividend % divisor)};
}

template <typename Number>
Number Done(Number result) {
  _toolErr = 0;
  return result;
}

void Format(const char* format, long value, std::span<char> field, char padding) {
  char text[24];
  const auto length = static_cast<size_t>(snprintf(text, sizeof text, format, value));
  _toolErr = length <= field.size() ? 0 : kFieldTooNarrow;
  if (_toolErr != 0) return;
  std::copy_n(text, length, std::fill_n(field.begin(), field.size() - length, padding));
}

// Blanks and nulls may pad the field, and the high bit of each byte is ignored.
std::int64_t Parse(std::span<const char> field, int base, int bits, bool is_signed) {
  const std::int64_t limit = std::int64_t{1} << (is_signed ? bits - 1 : bits);
  std::int64_t size = 0;
  int sign = 0;
  _toolErr = 0;
  for (const char byte : field) {
    const int letter = toupper(byte & 0x7F);
    if (letter == ' ' || letter == '\0') continue;
    if (sign == 0 && is_signed && (letter == '-' || letter == '+')) {
      sign = letter == '-' ? -1 : 1;
      continue;
    }
    if (sign == 0) sign = 1;
    const int digit = isdigit(letter) != 0 ? letter - '0' : letter - 'A' + 10;
    if (isxdigit(letter) == 0 || digit >= base) {
      _toolErr = kBadDigit;
      return 0;
    }
    size = size * base + digit;
    if (size > (sign < 0 ? limit : limit - 1)) {
      _toolErr = kOverflow;
      return 0;
    }
  }
  return sign * size;
}

long double Real(Long value, std::int64_t one) {
  return static_cast<long double>(value) / static_cast<long double>(one);
}

}  // namespace

// The tools multiply without sign, whatever ORCA/C's prototypes say.
GNOCC_ENTRY LongWord Multiply(int left, int right) {
  return Done(LongWord{static_cast<Word>(left)} * static_cast<Word>(right));
}

GNOCC_ENTRY Pair<LongWord> LongMul(LongWord left, LongWord right) {
  const std::uint64_t product = Done(std::uint64_t{left} * right);
  return {static_cast<LongWord>(product), static_cast<LongWord>(product >> 32)};
}

GNOCC_ENTRY Pair<Word> SDivide(Integer top, Integer bottom) { return Divide<Word>(top, bottom); }
GNOCC_ENTRY Pair<Word> UDivide(Word top, Word bottom) { return Divide<Word>(top, bottom); }

GNOCC_ENTRY Pair<LongWord> LongDivide(LongWord top, LongWord bottom) {
  return Divide<LongWord>(top, bottom);
}

GNOCC_ENTRY unsigned HiWord(LongWord value) { return Done(value >> 16); }
GNOCC_ENTRY unsigned LoWord(LongWord value) { return Done(value & 0xFFFF); }

GNOCC_ENTRY Fixed FixRatio(Integer top, Integer bottom) { return Ratio(top * kFixedOne, bottom); }
GNOCC_ENTRY Fixed FixDiv(Long top, Long bottom) { return Ratio(top * kFixedOne, bottom); }
GNOCC_ENTRY Frac FracDiv(Long top, Long bottom) { return Ratio(top * kFracOne, bottom); }
GNOCC_ENTRY Fixed FixMul(Fixed a, Fixed b) { return Ratio(std::int64_t{a} * b, kFixedOne); }
GNOCC_ENTRY Frac FracMul(Frac a, Frac b) { return Ratio(std::int64_t{a} * b, kFracOne); }

GNOCC_ENTRY int FixRound(Fixed value) { return std::min(Ratio(value, kFixedOne), Long{SHRT_MAX}); }
GNOCC_ENTRY Long Fix2Long(Fixed value) { return Ratio(value, kFixedOne); }
GNOCC_ENTRY Fixed Long2Fix(Long value) { return Pinned(value * kFixedOne); }
GNOCC_ENTRY Frac Fix2Frac(Fixed value) { return Pinned(value * (kFracOne / kFixedOne)); }
GNOCC_ENTRY Fixed Frac2Fix(Frac value) { return Ratio(value, kFracOne / kFixedOne); }
GNOCC_ENTRY void Fix2X(Fixed value, Extended* real) { *real = Done(Real(value, kFixedOne)); }
GNOCC_ENTRY void Frac2X(Frac value, Extended* real) { *real = Done(Real(value, kFracOne)); }
GNOCC_ENTRY Fixed X2Fix(const Extended* real) { return Rounded(*real * kFixedOne); }
GNOCC_ENTRY Frac X2Frac(const Extended* real) { return Rounded(*real * kFracOne); }

// The operand has no sign, so it runs up to 4.
GNOCC_ENTRY LongWord FracSqrt(LongWord value) {
  return Done(static_cast<LongWord>(llroundl(sqrtl(static_cast<long double>(value) * kFracOne))));
}

GNOCC_ENTRY Frac FracSin(Fixed angle) { return Rounded(sinl(Real(angle, kFixedOne)) * kFracOne); }
GNOCC_ENTRY Frac FracCos(Fixed angle) { return Rounded(cosl(Real(angle, kFixedOne)) * kFracOne); }
GNOCC_ENTRY Fixed FixATan2(Long x, Long y) { return Rounded(atan2l(y, x) * kFixedOne); }

GNOCC_ENTRY void Int2Dec(int value, char* text, Word width, Boolean is_signed) {
  Format("%ld", is_signed != 0 ? long{static_cast<Integer>(value)} : long{static_cast<Word>(value)},
         {text, width}, ' ');
}

GNOCC_ENTRY void Long2Dec(Long value, char* text, Word width, Boolean is_signed) {
  Format("%ld", is_signed != 0 ? long{value} : long{static_cast<LongWord>(value)}, {text, width},
         ' ');
}

GNOCC_ENTRY void Int2Hex(int value, char* text, Word width) {
  Format("%lX", static_cast<Word>(value), {text, width}, '0');
}

GNOCC_ENTRY void Long2Hex(LongWord value, char* text, Word width) {
  Format("%lX", value, {text, width}, '0');
}

// Four digits, in the order that reads rightly in memory.
GNOCC_ENTRY LongWord HexIt(int value) {
  char text[sizeof(LongWord)];
  Format("%lX", static_cast<Word>(value), text, '0');
  LongWord digits = 0;
  memcpy(&digits, text, sizeof digits);
  return digits;
}

GNOCC_ENTRY int Dec2Int(const char* text, Word width, Boolean is_signed) {
  return static_cast<Integer>(Parse({text, width}, 10, 16, is_signed != 0));
}

GNOCC_ENTRY Long Dec2Long(const char* text, Word width, Boolean is_signed) {
  return static_cast<Long>(Parse({text, width}, 10, 32, is_signed != 0));
}

GNOCC_ENTRY int Hex2Int(const char* text, Word width) {
  return static_cast<Word>(Parse({text, width}, 16, 16, false));
}

GNOCC_ENTRY LongWord Hex2Long(const char* text, Word width) {
  return static_cast<LongWord>(Parse({text, width}, 16, 32, false));
}

}  // namespace gno::compat
