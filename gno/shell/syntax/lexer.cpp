#include "gno/shell/syntax/lexer.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "gno/shell/syntax/refusals.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

constexpr std::array<std::string_view, 12> kOperators = {";", "&",  "|",  "(",  ")",  "<",
                                                         ">", "&&", "||", ">>", "<&", ">&"};

// The spelling in kOperators, which outlives `text`, or "".
std::string_view FindOperator(std::string_view text) {
  const auto* found = std::ranges::find(kOperators, text);
  return found == kOperators.end() ? std::string_view() : *found;
}

bool StartsRedirection(char c) { return c == '<' || c == '>'; }

}  // namespace

const Token& Lexer::Peek() {
  // A command substitution re-enters the lexer from within Read. It starts and ends with no token
  // waiting, so the two uses do not meet.
  if (!next_.has_value()) next_ = Read();
  // Nothing is parsed after an error, not even a token read before it.
  if (!cursor_.status().ok()) next_->kind = TokenKind::kEnd;
  return *next_;
}

Token Lexer::Take() {
  taken_end_ = Peek().end;
  return *std::exchange(next_, std::nullopt);
}

Token Lexer::Read() {
  SkipBlanksAndComment();
  Token token;
  const char first = cursor_.PeekUnquoted();
  token.start = cursor_.position();
  if (first == '\n') {
    token.kind = TokenKind::kNewline;
    cursor_.Advance();
  } else if (!FindOperator({&first, 1}).empty()) {
    ReadOperator(token);
  } else if (first != Cursor::kEnd) {
    ReadWordOrRedirection(token);
  }
  token.end = cursor_.position().offset;
  return token;
}

void Lexer::SkipBlanksAndComment() {
  while (cursor_.Peek() == ' ' || cursor_.Peek() == '\t') cursor_.Advance();
  if (cursor_.Peek() != '#') return;
  while (cursor_.PeekRaw() != '\n' && cursor_.PeekRaw() != Cursor::kEnd) {
    cursor_.Advance();
  }
}

void Lexer::ReadOperator(Token& token) {
  std::string text;
  for (std::string longer(1, cursor_.Peek());
       !FindOperator(longer).empty() || UnsupportedOperator(longer); longer += cursor_.Peek()) {
    text = longer;
    cursor_.Advance();
  }
  if (const Refusal form = UnsupportedOperator(text)) {
    cursor_.Refuse(token.start, *form);
  }
  token.spelling = FindOperator(text);
  token.kind = StartsRedirection(text[0]) ? TokenKind::kRedirection : TokenKind::kOperator;
  token.descriptor = text[0] == '<' ? 0 : 1;
}

void Lexer::ReadWordOrRedirection(Token& token) {
  token.kind = TokenKind::kWord;
  token.word = WordReader(cursor_, substitutions_).ReadWord();
  if (!StartsRedirection(cursor_.Peek())) return;

  const std::string_view text = PlainText(token.word);
  if (text.size() == 1 && text[0] >= '0' && text[0] <= '9') {
    ReadOperator(token);
    token.descriptor = text[0] - '0';
  } else if (const Refusal form = UnsupportedDescriptor(text)) {
    cursor_.Refuse(token.start, *form);
  }
}

}  // namespace gno::shell
