#include "gno/shell/syntax/cursor.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "gno/shell/syntax/input_limits.h"

namespace gno::shell {
namespace {

bool ContinuesUtf8Character(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; }

void MovePast(char c, Position& position) {
  ++position.offset;
  if (c == '\n') {
    // An endless stream of commands must not overflow the count.
    if (position.line < std::numeric_limits<int>::max()) ++position.line;
    position.column = 1;
  } else if (!ContinuesUtf8Character(c)) {
    ++position.column;
  }
}

}  // namespace

void Cursor::StartCommand() {
  // A new string, since the last command's tree may still share the old one.
  text_ = std::make_shared<std::string>(Unread());
  position_.offset = 0;
  at_end_ = false;
  status_ = absl::OkStatus();
}

void Cursor::DiscardFetchedLines() {
  for (const char c : Unread()) MovePast(c, position_);
  if (position_.column > 1) {
    const std::size_t end = position_.offset;
    MovePast('\n', position_);
    position_.offset = end;
  }
}

char Cursor::PeekRaw() {
  if (Unread().empty() && !at_end_ && status_.ok()) Fetch();
  return Unread().empty() || !status_.ok() ? kEnd : Unread().front();
}

char Cursor::Peek() {
  while (PeekRaw() == '\\' && (Unread().starts_with("\\\n") || Unread().starts_with("\\\r\n"))) {
    while (PeekRaw() != '\n') Advance();
    Advance();
  }
  return PeekRaw();
}

char Cursor::PeekUnquoted() {
  const char next = Peek();
  if (next != '\r' || !Unread().starts_with("\r\n")) return next;
  ++position_.offset;
  return '\n';
}

void Cursor::Advance() {
  if (!Unread().empty()) MovePast(Unread().front(), position_);
}

bool Cursor::Accept(char expected) {
  if (Peek() != expected) return false;
  Advance();
  return true;
}

std::string_view Cursor::LineFrom(const Position& from, std::size_t limit) const {
  const std::string_view text = std::string_view(*text_).substr(from.offset, limit);
  return text.substr(0, text.find('\n'));
}

SourceText Cursor::Text(std::size_t begin, std::size_t end) const {
  return {text_, begin, std::max(begin, end)};
}

void Cursor::Fail(const Position& where, std::string_view message) {
  if (!status_.ok()) return;
  status_ = absl::InvalidArgumentError(
      absl::StrFormat("line %d, column %d: %s", where.line, where.column, message));
}

void Cursor::Refuse(const Position& where, std::string_view what) {
  Fail(where, absl::StrFormat("%s is not supported", what));
}

void Cursor::Fetch() {
  absl::StatusOr<std::string> lines =
      source_.ReadLine(text_->empty() ? LineKind::kFirst : LineKind::kContinuation);
  if (!lines.ok()) {
    status_ = std::move(lines).status();
    return;
  }
  at_end_ = lines->empty();
  CheckFetched(*lines);
  text_->append(*lines);
}

void Cursor::CheckFetched(std::string_view lines) {
  if (lines.ends_with('\n')) lines.remove_suffix(1);
  if (const std::size_t nul = lines.find('\0'); nul != std::string_view::npos) {
    Position where = position_;
    for (const char c : lines.substr(0, nul)) MovePast(c, where);
    Fail(where, "NUL byte: this is binary data, not a script");
  } else if (lines.size() > kMaxLineBytes) {
    Fail(position_, absl::StrCat("line is too long: the limit is ", kMaxLineBytes, " bytes"));
  }
}

std::string_view Cursor::Unread() const {
  return std::string_view(*text_).substr(position_.offset);
}

}  // namespace gno::shell
