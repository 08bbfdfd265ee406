#include "gno/shell/builtins/invocation.h"
#include "gno/shell/syntax/escapes.h"

namespace gno::shell {

int RunEcho(Shell& shell, Words words) {
  const bool newline = words.size() < 2 || words[1] != "-n";
  const Words operands = words.subspan(newline ? 1 : 2);
  std::string output;
  for (const std::string& word : operands) {
    if (&word != operands.data()) output += ' ';
    if (!AppendUnescaped(word, EscapeStyle::kEcho, output))
      return PrintExactly(shell, words, output);
  }
  if (newline) output += '\n';
  return PrintExactly(shell, words, output);
}

}  // namespace gno::shell
