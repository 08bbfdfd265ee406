// The binary operators of $((...)): how each is written, how tightly it binds, and what it gives.
#pragma once

#include <cstdint>
#include <string_view>

namespace gno::shell {

struct BinaryOperator {
  std::string_view spelling;
  int precedence;
  // Null for / and %, which can fail.
  std::uint64_t (*apply)(std::uint64_t, std::uint64_t);
  bool can_assign = true;  // As in "+=".
};

namespace arithmetic {

// Unsigned, since signed overflow is undefined.
using Bits = std::uint64_t;
constexpr std::int64_t Signed(Bits bits) { return static_cast<std::int64_t>(bits); }

// Where one spelling starts with another, the longer comes first.
inline constexpr BinaryOperator kOperators[] = {
    {"+", 9, [](Bits a, Bits b) { return a + b; }},
    {"-", 9, [](Bits a, Bits b) { return a - b; }},
    {"*", 10, [](Bits a, Bits b) { return a * b; }},
    {"/", 10, nullptr},
    {"%", 10, nullptr},
    {"<<", 8, [](Bits a, Bits b) { return a << (b % 64); }},
    {">>", 8, [](Bits a, Bits b) { return static_cast<Bits>(Signed(a) >> (b % 64)); }},
    {"<=", 7, [](Bits a, Bits b) -> Bits { return Signed(a) <= Signed(b); }, false},
    {">=", 7, [](Bits a, Bits b) -> Bits { return Signed(a) >= Signed(b); }, false},
    {"<", 7, [](Bits a, Bits b) -> Bits { return Signed(a) < Signed(b); }, false},
    {">", 7, [](Bits a, Bits b) -> Bits { return Signed(a) > Signed(b); }, false},
    {"==", 6, [](Bits a, Bits b) -> Bits { return a == b; }, false},
    {"!=", 6, [](Bits a, Bits b) -> Bits { return a != b; }, false},
    {"&&", 2, [](Bits a, Bits b) -> Bits { return a != 0 && b != 0; }, false},
    {"||", 1, [](Bits a, Bits b) -> Bits { return a != 0 || b != 0; }, false},
    {"&", 5, [](Bits a, Bits b) { return a & b; }},
    {"^", 4, [](Bits a, Bits b) { return a ^ b; }},
    {"|", 3, [](Bits a, Bits b) { return a | b; }},
};

}  // namespace arithmetic

// The operator that `text` starts with, or null.
constexpr const BinaryOperator* BinaryOperatorAt(std::string_view text) {
  if (text.empty() || text.front() == ')') return nullptr;
  for (const BinaryOperator& candidate : arithmetic::kOperators) {
    const std::string_view spelling = candidate.spelling;
    if (spelling[0] == text[0] && (spelling.size() == 1 || text.starts_with(spelling))) {
      return &candidate;
    }
  }
  return nullptr;
}

}  // namespace gno::shell
