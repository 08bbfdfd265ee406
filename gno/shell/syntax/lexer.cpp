#include "gno/shell/syntax/lexer.h"

#include <algorithm>
#include <string>
#include <utility>

#include "gno/shell/syntax/refusals.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

constexpr std::string_view kOperators[] = {";",  "&",  "|",  "(",  ")",  "<",  ">",  "&&", "||",
                                           ";;", ";&", ">>", "<&", ">&", "<>", ">|", "<<", "<<-"};

// The spelling in kOperators, which outlives `text`, or "".
std::string_view FindOperator(std::string_view text) {
  const auto* found = std::ranges::find(kOperators, text);
  return found == std::end(kOperators) ? std::string_view() : *found;
}

bool StartsRedirection(char c) { return c == '<' || c == '>'; }

bool StartsOperator(char c) {
  return c == ';' || c == '&' || c == '|' || c == '(' || c == ')' || StartsRedirection(c);
}

}  // namespace

void Lexer::Refill() {
  // A command substitution re-enters the lexer from within Read. It starts and ends with no token
  // waiting, so the two uses do not meet.
  if (!has_next_) next_ = Read();
  has_next_ = true;
  // Nothing is parsed after an error, not even a token read before it.
  if (!cursor_.status().ok()) next_ = {TokenKind::kEnd, next_.start, next_.end, {}, 0, {}};
}

Token Lexer::Take() {
  taken_end_ = Peek().end;
  has_next_ = false;
  return std::move(next_);
}

bool Lexer::SubstituteAlias() {
  const Token& token = Peek();
  if (token.kind != TokenKind::kWord) return false;
  if (!cursor_.SubstituteAlias(PlainText(token.word), token.start)) return false;
  has_next_ = false;
  return true;
}

Token Lexer::Read() {
  for (bool may_be_alias = false;;) {
    SkipBlanksAndComment();
    Token token;
    const char first = cursor_.PeekUnquoted();
    token.start = cursor_.position();
    may_be_alias = cursor_.LeaveAliases() || may_be_alias;
    if (first == '\n') {
      token.kind = TokenKind::kNewline;
      cursor_.Advance();
    } else if (StartsOperator(first)) {
      ReadOperator(token);
    } else if (first != Cursor::kEnd) {
      ReadWordOrRedirection(token);
    }
    token.end = cursor_.position().offset;
    if (token.kind == TokenKind::kNewline && !documents_.empty()) ReadDocuments();
    if (!may_be_alias || token.kind != TokenKind::kWord || !token.spelling.empty() ||
        !cursor_.SubstituteAlias(PlainText(token.word), token.start)) {
      return token;
    }
  }
}

void Lexer::SkipBlanksAndComment() {
  while (cursor_.Peek() == ' ' || cursor_.Peek() == '\t') cursor_.Advance();
  if (cursor_.Peek() == '#') cursor_.TakeWhile([](char /*any*/) { return true; });
}

void Lexer::ReadOperator(Token& token) {
  std::string text(1, cursor_.Peek());
  cursor_.Advance();
  while (StartsOperator(cursor_.Peek()) || cursor_.Peek() == '-') {
    const std::string longer = text + cursor_.Peek();
    if (const Refusal form = UnsupportedOperator(longer)) cursor_.Refuse(token.start, *form);
    if (longer == "&>") cursor_.RefuseIfReached(token.start, "redirection of both outputs (&>)");
    if (FindOperator(longer).empty()) break;
    text = longer;
    cursor_.Advance();
  }
  token.spelling = FindOperator(text);
  token.kind = StartsRedirection(text[0]) ? TokenKind::kRedirection : TokenKind::kOperator;
  token.descriptor = text[0] == '<' ? 0 : 1;
}

void Lexer::ReadWordOrRedirection(Token& token) {
  token.kind = TokenKind::kWord;
  token.word = WordReader(cursor_, parser_).ReadWord();
  const std::string_view text = PlainText(token.word);
  token.spelling = AsReservedWord(text);
  if (!StartsRedirection(cursor_.Peek())) return;

  if (text.size() == 1 && IsDigit(text[0])) {
    ReadOperator(token);
    token.descriptor = text[0] - '0';
  } else if (const Refusal form = UnsupportedDescriptor(text)) {
    cursor_.RefuseIfReached(token.start, *form);
  }
}

}  // namespace gno::shell
