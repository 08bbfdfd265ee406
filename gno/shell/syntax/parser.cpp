#include "gno/shell/syntax/parser.h"

#include <string>
#include <utility>

#include "gno/shell/syntax/grammar.h"

namespace gno::shell {
namespace {

// Unlike a script, a prompt keeps its carriage returns.
class VerbatimSource final : public LineSource {
 public:
  explicit VerbatimSource(std::string_view text) : text_(text) {}

  absl::StatusOr<std::string> ReadLine(LineKind /*kind*/) override {
    return std::string(std::exchange(text_, {}));
  }

 private:
  std::string_view text_;
};

}  // namespace

absl::StatusOr<std::optional<CommandList>> Parser::Next() {
  cursor_.StartCommand();
  std::optional<CommandList> commands = Grammar(cursor_).ParseCompleteCommand();
  if (cursor_.status().ok()) return commands;
  Reset();
  return cursor_.status();
}

absl::StatusOr<Word> ParsePrompt(std::string_view text) {
  VerbatimSource source(text);
  Cursor cursor(source);
  Word word = Grammar(cursor).ParsePrompt();
  if (!cursor.status().ok()) return cursor.status();
  return word;
}

}  // namespace gno::shell
