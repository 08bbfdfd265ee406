#include "gno/shell/editing/history.h"

#include <algorithm>

#include "gno/shell/builtins/invocation.h"

namespace gno::shell {

int RunHistory(Shell& shell, Words words) {
  const Words operands = Operands(words);
  const std::size_t size = shell.history != nullptr ? shell.history->size() : 0;
  std::size_t shown = size;
  if (!operands.empty()) {
    const std::optional<int> count = ParseCount(operands[0]);
    if (!count) return UsageError(shell, words, operands[0] + ": not a number");
    shown = std::min(static_cast<std::size_t>(*count), size);
  }
  std::string listing;
  for (std::size_t index = size - shown; index < size; ++index) {
    absl::StrAppendFormat(&listing, "%5d  %s\n", index + 1, (*shell.history)[index]);
  }
  return Print(shell, words, listing);
}

}  // namespace gno::shell
