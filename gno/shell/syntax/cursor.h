// Characters, positions and errors: the layer under the lexer.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "absl/status/status.h"
#include "gno/shell/syntax/ast.h"
#include "gno/shell/syntax/line_source.h"

namespace gno::shell {

struct Position {
  int line = 1;
  int column = 1;          // In characters, taking the text for UTF-8.
  std::size_t offset = 0;  // In bytes, from the start of the command.
};

// The characters of the command being read, and the first error found in it.
//
// A line is fetched only when its first character is asked for. After an error the input appears to
// end, so the lexer and the grammar unwind by their ordinary rules and need not pass errors along.
class Cursor {
 public:
  // What Peek gives at the end. Input that holds a NUL is refused.
  static constexpr char kEnd = '\0';

  explicit Cursor(LineSource& source) : source_(source) {}

  // Forgets the last command and its error, but not lines already fetched.
  void StartCommand();
  void DiscardFetchedLines();

  // The next character, exactly as written.
  char PeekRaw();
  // The next character after any backslash-newline pairs.
  char Peek();
  // As Peek, but a CRLF that strayed into an LF file reads as "\n".
  char PeekUnquoted();

  // Moves past the character last peeked at.
  void Advance();
  // Moves past `expected` if Peek gives it.
  bool Accept(char expected);

  const Position& position() const { return position_; }
  // From `from` to the end of its line, at most `limit` bytes.
  std::string_view LineFrom(const Position& from, std::size_t limit) const;
  SourceText Text(std::size_t begin, std::size_t end) const;

  // Records an error, unless there is one already.
  void Fail(const Position& where, std::string_view message);
  // Fails for syntax that other shells have. `what` is a singular noun.
  void Refuse(const Position& where, std::string_view what);
  const absl::Status& status() const { return status_; }

 private:
  void Fetch();
  void CheckFetched(std::string_view lines);
  std::string_view Unread() const;

  LineSource& source_;
  std::shared_ptr<std::string> text_ = std::make_shared<std::string>();
  Position position_;
  bool at_end_ = false;
  absl::Status status_;
};

}  // namespace gno::shell
