// Recognises the syntax of other shells that gnosh leaves out, so that it is refused by name and
// never taken for something else. Each function returns that name, or nullopt if there is nothing
// to refuse.
#pragma once

#include <optional>
#include <string_view>

#include "gno/shell/syntax/ast.h"

namespace gno::shell {

using Refusal = std::optional<std::string_view>;

// For an operator, such as "<<<".
Refusal UnsupportedOperator(std::string_view spelling);

// For an unquoted word where a reserved word could stand.
Refusal UnsupportedReservedWord(std::string_view text);

// For a word where an assignment could stand.
Refusal UnsupportedAssignment(const Word& word);

// For an unquoted word that touches a redirection operator on its right.
Refusal UnsupportedDescriptor(std::string_view text);

// For the character after a "$".
Refusal UnsupportedDollarForm(char next, Quoting quoting);

// For "${name" followed by what starts none of POSIX's forms.
Refusal UnsupportedParameterForm(std::string_view name, char next);

// For a line from the "(" that starts a command. "((" may also be two subshells, so it is refused
// only when it reads as arithmetic.
Refusal UnsupportedParenthesis(std::string_view line);

// Whether `c` and a "(" after it open a pattern such as @(a|b).
bool OpensExtendedPattern(char c);

// For a word that touches a "(" on its right.
Refusal UnsupportedBeforeParenthesis(const Word& word);

}  // namespace gno::shell
