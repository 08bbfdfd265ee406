// The functions of <sane.h> that are more than another name for one of the host's.
#include <cmath>

#include "compat/runtime/entry.h"

namespace gno::compat {

GNOCC_ENTRY long double gnocc_s_annuity(long double rate, long double periods) {
  return rate == 0 ? periods : -expm1l(-periods * log1pl(rate)) / rate;
}

// Lehmer's generator, with SANE's constants.
GNOCC_ENTRY long double gnocc_s_randomx(long double* seed) {
  return *seed = fmodl(*seed * 16807, 2147483647);
}

// `quotient` gets the sign and the low seven bits of the rounded quotient.
GNOCC_ENTRY long double gnocc_s_remainder(long double dividend, long double divisor,
                                          short* quotient) {
  const long double remainder = remainderl(dividend, divisor);
  const long double low = rintl((fmodl(dividend, 128 * divisor) - remainder) / divisor);
  *quotient = static_cast<short>(std::isfinite(low) ? fmodl(low, 128) : 0);
  return remainder;
}

// The class of `number` once it is a 64-bit integer, whose least value stands for "not a number".
GNOCC_ENTRY short gnocc_s_classcomp(long double number) {
  enum : short { kQuietNan = 1, kZero = 3, kNormal = 4 };
  const long double size = fabsl(rintl(number));
  if (size == 0) return kZero;
  return std::isless(size, 0x1p63L) ? kNormal : kQuietNan;
}

GNOCC_ENTRY short gnocc_s_relation(long double left, long double right) {
  enum : short { kGreater, kLess, kEqual, kUnordered };
  if (std::isunordered(left, right)) return kUnordered;
  if (left == right) return kEqual;
  return left < right ? kLess : kGreater;
}

}  // namespace gno::compat
