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
  explicit Parser(LineSource& source, const ParserOptions& options = {})
      : cursor_(source, options) {}

  // Reads up to the line end that completes a command, and no further. A blank line or a comment
  // gives an empty list, and the end of the input nullopt.
  //
  // Bad input gives kInvalidArgument, "line 3, column 7: <cause>"; put the script's name before it.
  // Any other error is the source's own. After an error the parser has reset itself, so an
  // interactive shell just goes on.
  absl::StatusOr<std::optional<CommandList>> Next();

  // Whether the input ends here. This may fetch a line, so it is for input that is all at hand.
  bool AtEnd() { return cursor_.PeekRaw() == Cursor::kEnd && cursor_.status().ok(); }

  // What is known of the command that Next has just failed on.
  struct Failed {
    std::string_view lines;  // Those read so far. The view lasts until the next call.
    bool refused;            // It is another shell's syntax, and not a mistake.
    bool input_ended;
  };
  Failed failed() const { return {cursor_.fetched(), cursor_.refused(), cursor_.at_end()}; }

  // Drops whatever the source has delivered and Next has not yet returned.
  void Reset() { cursor_.DiscardFetchedLines(); }

 private:
  Cursor cursor_;
};

// Reads the value of PS1 or its like: as if within double quotes, except that a double quote is an
// ordinary character.
absl::StatusOr<Word> ParsePrompt(std::string_view text);

}  // namespace gno::shell
