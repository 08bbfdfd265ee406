// Words, operators, line ends and the here-documents that follow those.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "gno/shell/syntax/ast.h"
#include "gno/shell/syntax/cursor.h"
#include "gno/shell/syntax/word_reader.h"

namespace gno::shell {

enum class TokenKind {
  kWord,         // Reserved words too: only the grammar can tell.
  kOperator,     // ; & | && || ( ) ;; ;&
  kRedirection,  // < > >> <& >& <> >| << <<-, with the digit before it
  kNewline,
  kEnd,
};

struct Token {
  TokenKind kind = TokenKind::kEnd;
  Position start;
  std::size_t end = 0;
  std::string_view spelling;  // Of an operator, a redirection, or a word that could be reserved.
  int descriptor = 0;         // Of a redirection.
  Word word;
};

// Cuts the input into tokens. It reads one only when asked, so that it never looks past the line
// end that completes a command.
class Lexer {
 public:
  struct PendingDocument {
    std::string delimiter;
    Quoting quoting;
    bool strips_tabs;
    std::shared_ptr<Word> body;
  };

  Lexer(Cursor& cursor, NestedParser& parser) : cursor_(cursor), parser_(parser) {}

  // The reference lasts until Take.
  const Token& Peek() {
    if (!has_next_ || !cursor_.status().ok()) Refill();
    return next_;
  }
  Token Take();

  // If the next token is an alias, reads on from its value instead. False if it is none.
  bool SubstituteAlias();

  // Reads the word after "<<" or "<<-". The body is filled in at the end of the line. Null if there
  // is no word.
  std::shared_ptr<const Word> ExpectDocument(std::string_view spelling);
  // A line end within $(...) starts only the documents that were announced there.
  [[nodiscard]] std::vector<PendingDocument> SetDocumentsAside();
  void RestoreDocuments(std::vector<PendingDocument> outer);

  // The offset just after the last token taken.
  std::size_t taken_end() const { return taken_end_; }

 private:
  void Refill();
  Token Read();
  void SkipBlanksAndComment();
  void ReadOperator(Token& token);
  void ReadWordOrRedirection(Token& token);

  // here_documents.cpp
  void ReadDocuments();
  std::string ReadDocumentText(const PendingDocument& document, bool crlf);

  Cursor& cursor_;
  NestedParser& parser_;
  Token next_;
  bool has_next_ = false;
  std::size_t taken_end_ = 0;
  std::vector<PendingDocument> documents_;
};

}  // namespace gno::shell
