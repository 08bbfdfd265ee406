// Tilde expansion.
#pragma once

#include <optional>

#include "gno/shell/expansion/variables.h"
#include "gno/shell/syntax/ast.h"

namespace gno::shell {

enum class TildePlaces {
  kStart,       // At the start of the word.
  kAssignment,  // There, and after each unquoted ":".
};

// `word` with each "~" and "~user" replaced by a quoted home directory, or nullopt if it holds no
// unquoted "~". One with no known home stays as it is.
std::optional<Word> ExpandTildes(const Word& word, TildePlaces places, const Variables& variables);

}  // namespace gno::shell
