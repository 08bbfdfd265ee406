#include "gno/shell/syntax/parser.h"

#include "gno/shell/syntax/grammar.h"

namespace gno::shell {

absl::StatusOr<std::optional<CommandList>> Parser::Next() {
  cursor_.StartCommand();
  std::optional<CommandList> commands = Grammar(cursor_).ParseCompleteCommand();
  if (cursor_.status().ok()) return commands;
  Reset();
  return cursor_.status();
}

absl::StatusOr<Word> ParsePrompt(std::string_view text) {
  TextSource source(text);
  Cursor cursor(source, {.origin = ParserOptions::Origin::kText});
  Word word = Grammar(cursor).ParseAsDocument();
  if (!cursor.status().ok()) return cursor.status();
  return word;
}

}  // namespace gno::shell
