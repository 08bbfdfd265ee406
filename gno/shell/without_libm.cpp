// Abseil's sampler and number parser name three functions of libm. Merely loading that library
// takes a tenth of the shell's memory, so they are supplied here and it is left out.
#include <cmath>
#include <limits>

double nan(const char* /*payload*/) noexcept { return std::numeric_limits<double>::quiet_NaN(); }
float nanf(const char* /*payload*/) noexcept { return std::numeric_limits<float>::quiet_NaN(); }

// For positive numbers. Squaring doubles a logarithm, which brings its next bit into view.
double log2(double number) noexcept {
  int exponent = 0;
  double mantissa = 2 * std::frexp(number, &exponent);
  double logarithm = exponent - 1;
  for (int bit = 1; bit < std::numeric_limits<double>::digits; ++bit) {
    mantissa *= mantissa;
    if (mantissa < 2) continue;
    mantissa /= 2;
    logarithm += std::ldexp(1.0, -bit);
  }
  return logarithm;
}
