// Words, operators and line ends.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "gno/shell/syntax/ast.h"
#include "gno/shell/syntax/cursor.h"
#include "gno/shell/syntax/word_reader.h"

namespace gno::shell {

enum class TokenKind {
  kWord,         // Reserved words too: only the grammar can tell.
  kOperator,     // ; & | && || ( )
  kRedirection,  // < > >> <& >&, with the digit before it
  kNewline,
  kEnd,
};

struct Token {
  TokenKind kind = TokenKind::kEnd;
  Position start;
  std::size_t end = 0;
  std::string_view spelling;  // Of an operator or a redirection.
  int descriptor = 0;         // Of a redirection.
  Word word;
};

// Cuts the input into tokens. It reads one only when asked, so that it never looks past the line
// end that completes a command.
class Lexer {
 public:
  Lexer(Cursor& cursor, SubstitutionParser& substitutions)
      : cursor_(cursor), substitutions_(substitutions) {}

  // The reference lasts until Take.
  const Token& Peek();
  Token Take();

  // The offset just after the last token taken.
  std::size_t taken_end() const { return taken_end_; }

 private:
  Token Read();
  void SkipBlanksAndComment();
  void ReadOperator(Token& token);
  void ReadWordOrRedirection(Token& token);

  Cursor& cursor_;
  SubstitutionParser& substitutions_;
  std::optional<Token> next_;
  std::size_t taken_end_ = 0;
};

}  // namespace gno::shell
