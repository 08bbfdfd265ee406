#include "gno/shell/syntax/cursor.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "absl/strings/str_cat.h"
#include "gno/shell/format.h"
#include "gno/shell/syntax/input_limits.h"
#include "gno/shell/syntax/stack_guard.h"

namespace gno::shell {
namespace {

using Origin = ParserOptions::Origin;

bool StartsUtf8Character(char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U; }

std::string Unsupported(std::string_view what) { return std::string(what) + " is not supported"; }

}  // namespace

Cursor::Cursor(LineSource& source, const ParserOptions& options)
    : source_(source), options_(options), position_{options.first_line} {}

Cursor::Cursor(LineSource& source, const Cursor& outer, int line)
    : Cursor(source, {Origin::kText, outer.options_.aliases, line}) {
  outer_ = &outer;
  depth_ = outer.depth_;
  guards_ = outer.options_.origin == Origin::kPrompt ? 0 : outer.guards_;
}

void Cursor::StartCommand() {
  if (text_.use_count() == 1) {
    text_->erase(0, position_.offset);
  } else {
    text_ = std::make_shared<std::string>(*text_, position_.offset);  // A tree has the old one.
  }
  readable_ = *text_;
  active_aliases_.Rebase(std::exchange(position_.offset, 0));
  if (options_.origin == Origin::kPrompt) position_.line = 1;
  if (text_->empty()) alias_bytes_ = 0;
  after_crlf_ = 0;
  depth_ = guards_ = 0;
  at_end_ = refused_ = false;
  rewinds_.clear();
  put_off_.reset();
  status_ = absl::OkStatus();
}

void Cursor::DiscardFetchedLines() {
  readable_ = *text_;
  if (Unread().empty()) return;
  while (!Unread().empty()) Advance();
  if (!text_->ends_with('\n')) CountLine();
}

char Cursor::PeekAtNextLine() {
  if (at_end_ || !status_.ok()) return kEnd;
  absl::StatusOr<std::string> lines =
      source_.ReadLine(text_->empty() ? LineKind::kFirst : LineKind::kContinuation);
  if (!lines.ok()) {
    Stop(std::move(lines).status());
    return kEnd;
  }
  at_end_ = lines->empty();
  readable_ = text_->append(*lines);
  if (options_.origin != Origin::kText) CheckFetched(position_.offset);
  return Unread().empty() ? kEnd : Unread().front();
}

void Cursor::CheckFetched(std::size_t begin) {
  std::string_view lines = readable_.substr(begin);
  if (lines.ends_with('\n')) lines.remove_suffix(1);
  if (const std::size_t nul = lines.find('\0'); nul != std::string_view::npos) {
    const auto earlier_lines = static_cast<int>(std::ranges::count(lines.substr(0, nul), '\n'));
    Fail({position_.line + earlier_lines, begin + nul},
         "NUL byte: this is binary data, not a script");
  } else if (lines.size() > kMaxLineBytes) {
    Fail(position_, absl::StrCat("line is too long: the limit is ", kMaxLineBytes, " bytes"));
  }
}

char Cursor::PeekPastContinuations() {
  while (PeekRaw() == '\\' && (Unread().starts_with("\\\n") || (options_.origin != Origin::kText &&
                                                                Unread().starts_with("\\\r\n")))) {
    while (PeekRaw() != '\n') Advance();
    Advance();
  }
  return PeekRaw();
}

char Cursor::PeekPastCarriageReturn() {
  if (options_.origin == Origin::kText || !Unread().starts_with("\r\n")) return '\r';
  after_crlf_ = ++position_.offset + 1;
  return '\n';
}

void Cursor::CountLine() {
  // An endless stream of commands must not overflow the count.
  constexpr int kLastLine = std::numeric_limits<int>::max() / 2;
  if (position_.offset > active_aliases_.end() && position_.line < kLastLine) ++position_.line;
}

bool Cursor::Accept(char expected) {
  if (Peek() != expected) return false;
  Advance();
  return true;
}

void Cursor::Rewind(const Position& to) {
  rewinds_.insert(to.offset);
  position_ = to;
}

bool Cursor::SubstituteAlias(std::string_view name, const Position& start) {
  if (options_.aliases == nullptr || !status_.ok()) return false;
  const auto alias = options_.aliases->find(name);
  if (alias == options_.aliases->end() || IsInUse(name)) return false;
  // Aliases that each name the next one twice would fill the memory.
  alias_bytes_ += alias->second.size();
  if (alias_bytes_ > kMaxLineBytes) {
    Fail(start, absl::StrCat("aliases expand too far: the limit is ", kMaxLineBytes, " bytes"));
    return false;
  }
  readable_ = text_->replace(start.offset, position_.offset - start.offset, alias->second);
  active_aliases_.Enter(*alias, start.offset, position_.offset);
  position_.offset = start.offset;
  return true;
}

bool Cursor::IsInUse(std::string_view alias) const {
  return active_aliases_.Contains(alias) || (outer_ != nullptr && outer_->IsInUse(alias));
}

std::string_view Cursor::LineFrom(const Position& from, std::size_t limit) const {
  const std::string_view text = fetched().substr(std::min(from.offset, text_->size()), limit);
  return text.substr(0, text.find('\n'));
}

SourceText Cursor::Text(std::size_t begin, std::size_t end) const {
  return {text_, begin, std::max(begin, end)};
}

void Cursor::Descend(const Position& start) {
  if (++depth_ > kMaxNesting) {
    Fail(start, Formatted("nesting is too deep: the limit is %d levels", kMaxNesting));
  } else if (StackGuard::IsLow()) {
    Fail(start, StackGuard::Complaint());
  }
}

void Cursor::Fail(const Position& where, std::string_view message) {
  if (!status_.ok()) return;
  // Syntax that was let pass is the likelier cause.
  Stop(absl::InvalidArgumentError(put_off_ ? *put_off_ : Locate(where, message)));
}

void Cursor::Refuse(const Position& where, std::string_view what) {
  if (status_.ok()) refused_ = true;
  Fail(where, Unsupported(what));
}

void Cursor::FailIfReached(const Position& where, std::string_view message) {
  if (guards_ == 0 || options_.origin == Origin::kPrompt) return Fail(where, message);
  if (!put_off_) put_off_ = Locate(where, message);
}

void Cursor::RefuseIfReached(const Position& where, std::string_view what) {
  if (!status_.ok()) return;
  FailIfReached(where, Unsupported(what));
  refused_ = !status_.ok();
}

Cursor::PutOff Cursor::OpenGuard() {
  ++guards_;
  return std::exchange(put_off_, std::nullopt);
}

Cursor::PutOff Cursor::CloseGuard(PutOff outer) {
  --guards_;
  return std::exchange(put_off_, std::move(outer));
}

void Cursor::Adopt(const Cursor& inner) {
  if (!put_off_) put_off_ = inner.put_off_;
  if (!status_.ok() || inner.status_.ok()) return;
  refused_ = inner.refused_;
  Stop(inner.status_);
}

// Columns count characters, taking the text for UTF-8.
std::string Cursor::Locate(const Position& where, std::string_view message) const {
  std::string_view before = fetched().substr(0, where.offset);
  before.remove_prefix(before.rfind('\n') + 1);
  return Formatted("line %d, column %d: %s", where.line,
                   std::ranges::count_if(before, StartsUtf8Character) + 1, message);
}

void Cursor::Stop(absl::Status error) {
  status_ = std::move(error);
  readable_ = {};
}

}  // namespace gno::shell
