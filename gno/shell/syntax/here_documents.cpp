// The part of Lexer that reads here-documents.

#include <iterator>
#include <utility>
#include <variant>

#include "gno/shell/syntax/escapes.h"
#include "gno/shell/syntax/lexer.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {

std::shared_ptr<const Word> Lexer::ExpectDocument(std::string_view spelling) {
  SkipBlanksAndComment();
  const Word word = WordReader(cursor_, parser_).ReadDelimiter();
  if (word.parts.empty()) return nullptr;
  taken_end_ = cursor_.position().offset;
  PendingDocument document{"", Quoting::kUnquoted, spelling == "<<-", std::make_shared<Word>()};
  for (const WordPart& part : word.parts) {
    const auto& literal = std::get<Literal>(part);
    document.delimiter += literal.text;
    if (literal.quoting == Quoting::kQuoted) document.quoting = Quoting::kQuoted;
  }
  return documents_.emplace_back(std::move(document)).body;
}

std::vector<Lexer::PendingDocument> Lexer::SetDocumentsAside() {
  return std::exchange(documents_, {});
}

void Lexer::RestoreDocuments(std::vector<PendingDocument> outer) {
  documents_.insert(documents_.begin(), std::make_move_iterator(outer.begin()),
                    std::make_move_iterator(outer.end()));
}

void Lexer::ReadDocuments() {
  const bool crlf = cursor_.last_line_ended_in_crlf();
  for (const PendingDocument& document : SetDocumentsAside()) {
    const int line = cursor_.position().line;
    std::string text = ReadDocumentText(document, crlf);
    if (document.quoting == Quoting::kUnquoted) {
      *document.body = parser_.ParseDocument(text, line);
    } else {
      document.body->parts.emplace_back(Literal{std::move(text), Quoting::kQuoted});
      Classify(*document.body);
    }
  }
}

// As in dash, the end of the input serves for the delimiter.
std::string Lexer::ReadDocumentText(const PendingDocument& document, bool crlf) {
  std::string text;
  std::string joined;  // The line so far, without its backslash-newline pairs.
  std::size_t line_start = 0;
  while (cursor_.PeekRaw() != Cursor::kEnd) {
    if (document.strips_tabs && joined.empty()) cursor_.TakeWhile([](char c) { return c == '\t'; });
    std::string_view line = cursor_.TakeWhile([](char /*any*/) { return true; });
    if (crlf && line.ends_with('\r')) line.remove_suffix(1);
    text += line;
    joined += line;
    if (cursor_.PeekRaw() == '\n') {
      cursor_.Advance();
      text += '\n';
      if (document.quoting == Quoting::kUnquoted && EndsInUnescapedBackslash(joined)) {
        joined.pop_back();
        continue;
      }
    }
    if (joined == document.delimiter) return text.erase(line_start);
    joined.clear();
    line_start = text.size();
  }
  return text;
}

}  // namespace gno::shell
