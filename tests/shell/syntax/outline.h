// Prints syntax trees so that tests can compare them as text.
#pragma once

#include <string>

#include "gno/shell/syntax/ast.h"
#include "gno/shell/syntax/line_source.h"

namespace gno::shell {

// Simple commands stand in [], quoted parts of words in <>, and assignments as name:=value.
std::string Outline(const CommandList& list);

// One line for each complete command that is not blank, and then the first error, if any.
std::string OutlineOf(LineSource& source);
std::string OutlineOf(const std::string& script);

}  // namespace gno::shell
