// Reads gnosh's language, one complete command at a time.
//
//   const auto source = StringSource("echo one; echo two\necho three");
//   Parser parser(*source);
//   while (true) {
//     absl::StatusOr<std::optional<CommandList>> next = parser.Next();
//     if (!next.ok()) return next.status();
//     if (!next->has_value()) break;  // End of input.
//     Run(**next);
//   }
#pragma once

#include <optional>
#include <string_view>

#include "absl/status/statusor.h"
#include "gno/shell/syntax/ast.h"
#include "gno/shell/syntax/cursor.h"
#include "gno/shell/syntax/line_source.h"

namespace gno::shell {

class Parser {
 public:
  // `source` must outlive the parser. The trees it returns stand alone.
  explicit Parser(LineSource& source) : cursor_(source) {}

  // Reads up to the line end that completes a command, and no further. A blank line or a comment
  // gives an empty list, and the end of the input nullopt.
  //
  // Bad input gives kInvalidArgument, "line 3, column 7: <cause>"; put the script's name before it.
  // Any other error is the source's own. After an error the parser has reset itself, so an
  // interactive shell just goes on.
  absl::StatusOr<std::optional<CommandList>> Next();

  // Drops whatever the source has delivered and Next has not yet returned.
  void Reset() { cursor_.DiscardFetchedLines(); }

 private:
  Cursor cursor_;
};

// Reads the value of PS1 or PS2: as if within double quotes, except that a double quote is an
// ordinary character.
absl::StatusOr<Word> ParsePrompt(std::string_view text);

}  // namespace gno::shell
