#include "gno/shell/syntax/word_reader.h"

#include <array>
#include <utility>
#include <variant>

#include "gno/shell/syntax/escapes.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

class CharacterSet {
 public:
  constexpr explicit CharacterSet(std::string_view members) {
    for (const char c : members) table_[static_cast<unsigned char>(c)] = true;
    table_[Cursor::kEnd] = true;
  }

  constexpr bool Contains(char c) const { return table_[static_cast<unsigned char>(c)]; }

 private:
  std::array<bool, 256> table_{};
};

constexpr CharacterSet kEndsWord(" \t\n;&|<>()");
// Those that some reader, somewhere, must look at.
constexpr CharacterSet kEndsUnquotedRun(" \t\r;&|<>()\\'\"$`}");
constexpr CharacterSet kEndsQuotedRun("()\\\"$`}");

}  // namespace

Word WordReader::ReadWord() && {
  while (!kEndsWord.Contains(cursor_.PeekUnquoted())) ReadUnquotedPiece();
  return Finish();
}

Word WordReader::ReadDelimiter() && {
  expands_ = false;
  return std::move(*this).ReadWord();
}

Word WordReader::ReadDocument() && {
  while (cursor_.Peek() != Cursor::kEnd) ReadQuotedPiece("$`\\");
  return Finish();
}

void WordReader::ReadUnquotedPiece() {
  const char first = cursor_.Peek();
  if (first == '\\') return ReadEscaped();
  if (first == '\'') return ReadSingleQuoted();
  if (first == '"') return ReadDoubleQuoted("$`\\\"");
  if (first == '$') return ReadDollar(Quoting::kUnquoted);
  if (first == '`' && expands_) return ReadBackquoted(Quoting::kUnquoted);
  cursor_.Advance();
  std::string& text = OpenLiteral(Quoting::kUnquoted) += first;
  text += cursor_.TakeWhile([](char c) { return !kEndsUnquotedRun.Contains(c); });
}

void WordReader::ReadQuotedPiece(std::string_view escapable) {
  char first = cursor_.Peek();
  if (first == '$') return ReadDollar(Quoting::kQuoted);
  if (first == '`' && expands_) return ReadBackquoted(Quoting::kQuoted);
  cursor_.Advance();
  if (first == '\\' && escapable.find(cursor_.PeekRaw()) != std::string_view::npos) {
    first = cursor_.PeekRaw();
    cursor_.Advance();
  }
  std::string& text = OpenLiteral(Quoting::kQuoted) += first;
  text += cursor_.TakeWhile([](char c) { return !kEndsQuotedRun.Contains(c); });
}

void WordReader::ReadEscaped() {
  cursor_.Advance();
  const char escaped = cursor_.PeekRaw();
  OpenLiteral(Quoting::kQuoted) += escaped == Cursor::kEnd ? '\\' : escaped;
  cursor_.Advance();
}

void WordReader::ReadSingleQuoted() {
  const Position start = cursor_.position();
  cursor_.Advance();
  std::string& text = OpenLiteral(Quoting::kQuoted);
  for (char c = cursor_.PeekRaw(); c != '\''; c = cursor_.PeekRaw()) {
    if (c == Cursor::kEnd) return cursor_.Fail(start, "syntax error: unterminated single quote");
    cursor_.Advance();
    text += c;
    text += cursor_.TakeWhile([](char next) { return next != '\''; });
  }
  cursor_.Advance();
}

void WordReader::ReadDoubleQuoted(std::string_view escapable) {
  const Position start = cursor_.position();
  cursor_.Advance();
  // "" makes a field, but "$@" may make none, so only "" leaves a mark.
  if (cursor_.Peek() == '"') OpenLiteral(Quoting::kQuoted);
  while (!cursor_.Accept('"')) {
    if (cursor_.Peek() == Cursor::kEnd) {
      return cursor_.Fail(start, "syntax error: unterminated double quote");
    }
    ReadQuotedPiece(escapable);
  }
}

void WordReader::ReadDollarQuoted(const Position& dollar) {
  std::string written;
  for (bool escaped = false; escaped || cursor_.PeekRaw() != '\''; cursor_.Advance()) {
    const char c = cursor_.PeekRaw();
    if (c == Cursor::kEnd) return cursor_.Fail(dollar, "syntax error: unterminated $'...' quote");
    written += c;
    escaped = !escaped && c == '\\';
  }
  cursor_.Advance();
  std::string text;
  AppendUnescaped(written, EscapeStyle::kDollarQuotes, text);
  OpenLiteral(Quoting::kQuoted).append(text, 0, text.find('\0'));  // No argument can hold a NUL.
}

std::string& WordReader::OpenLiteral(Quoting quoting) {
  Literal* last = word_.parts.empty() ? nullptr : std::get_if<Literal>(&word_.parts.back());
  if (last != nullptr && last->quoting == quoting) return last->text;
  Literal& added = std::get<Literal>(word_.parts.emplace_back());
  added.quoting = quoting;
  return added.text;
}

Word WordReader::Finish() {
  Classify(word_);
  return std::move(word_);
}

}  // namespace gno::shell
