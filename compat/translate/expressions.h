// Where an operand begins and ends, and what a constant is worth.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "compat/translate/source.h"

namespace gno::compat {

Span WithoutParentheses(const Source& source, Span span);

// The operands of the `==` or `!=` at `comparison`. OperandAfter also serves for `=` and `return`.
Span OperandBefore(const Source& source, size_t comparison);
Span OperandAfter(const Source& source, size_t comparison);

// The expression such as `a.b[i]` or `f(x)` that ends just before `end`.
Span PostfixBefore(const Source& source, size_t end);

// The value of one integer or character constant, in any number of parentheses.
std::optional<uint64_t> ConstantValue(const Source& source, Span span);

// One character of a string or character constant, as ORCA/C reads it.
struct Character {
  unsigned char value;
  size_t length;  // Of its spelling.
};
Character FirstCharacter(std::string_view text);

}  // namespace gno::compat
