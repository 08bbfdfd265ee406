// Characters, positions and errors: the layer under the lexer.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "absl/status/status.h"
#include "gno/shell/syntax/aliases.h"
#include "gno/shell/syntax/ast.h"
#include "gno/shell/syntax/line_source.h"

namespace gno::shell {

struct ParserOptions {
  enum class Origin {
    kScript,
    kText,    // The shell made it, so a carriage return is data and a line has no limit.
    kPrompt,  // Lines count from each command's first, and no refusal is put off.
  };

  Origin origin = Origin::kScript;
  const Aliases* aliases = nullptr;
  int first_line = 1;
};

struct Position {
  int line = 1;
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

  Cursor(LineSource& source, const ParserOptions& options);
  // For text from within the command that `outer` is reading: backquotes or a here-document.
  Cursor(LineSource& source, const Cursor& outer, int line);

  // Forgets the last command and its error, but not lines already fetched.
  void StartCommand();
  void DiscardFetchedLines();

  // The next character, exactly as written.
  char PeekRaw() {
    return position_.offset < readable_.size() ? readable_[position_.offset] : PeekAtNextLine();
  }
  // The next character after any backslash-newline pairs.
  char Peek() {
    const char next = PeekRaw();
    return next == '\\' ? PeekPastContinuations() : next;
  }
  // As Peek, but a CRLF that strayed into an LF file reads as "\n".
  char PeekUnquoted() {
    const char next = Peek();
    return next == '\r' ? PeekPastCarriageReturn() : next;
  }

  // Moves past the character last peeked at.
  void Advance() {
    if (position_.offset < readable_.size() && readable_[position_.offset++] == '\n') CountLine();
  }
  // Moves past `expected` if Peek gives it.
  bool Accept(char expected);
  // Takes the characters that are `wanted`, up to the end of the line. The view lasts until the
  // next call of any kind.
  template <typename Predicate>
  std::string_view TakeWhile(Predicate wanted) {
    const std::string_view unread = Unread();
    std::size_t length = 0;
    while (length < unread.size() && unread[length] != '\n' && wanted(unread[length])) ++length;
    position_.offset += length;
    return unread.substr(0, length);
  }
  // Goes back to read in another way. Each place can be asked whether that has happened before.
  void Rewind(const Position& to);
  bool WasRewoundTo(const Position& place) const { return rewinds_.contains(place.offset); }

  // Replaces the word just read, which began at `start`, if it names an alias that is not in use.
  bool SubstituteAlias(std::string_view name, const Position& start);
  // Call where a token starts. True if an alias before it asks that it be substituted too.
  bool LeaveAliases() { return active_aliases_.LeaveBefore(position_.offset); }

  const Position& position() const { return position_; }
  // From `from` to the end of its line, at most `limit` bytes.
  std::string_view LineFrom(const Position& from, std::size_t limit) const;
  SourceText Text(std::size_t begin, std::size_t end) const;
  std::string_view fetched() const { return *text_; }
  bool at_end() const { return at_end_; }
  bool last_line_ended_in_crlf() const { return position_.offset == after_crlf_; }

  // Counts one more level of nesting, until Ascend.
  void Descend(const Position& start);
  void Ascend() { --depth_; }

  // Records an error, unless there is one already.
  void Fail(const Position& where, std::string_view message);
  // Fails for syntax that other shells have. `what` is a singular noun.
  void Refuse(const Position& where, std::string_view what);
  const absl::Status& status() const { return status_; }
  bool refused() const { return refused_; }

  // Scripts for several shells keep bash's syntax in branches that sh never takes. So within such a
  // guard these two only note the error, and the caller reads on as dash would.
  void FailIfReached(const Position& where, std::string_view message);
  void RefuseIfReached(const Position& where, std::string_view what);
  using PutOff = std::optional<std::string>;
  [[nodiscard]] PutOff OpenGuard();
  // Takes what OpenGuard gave, and returns the first error put off since.
  [[nodiscard]] PutOff CloseGuard(PutOff outer);

  // Takes on the errors of a cursor that was made from this one.
  void Adopt(const Cursor& inner);

 private:
  char PeekAtNextLine();
  char PeekPastContinuations();
  char PeekPastCarriageReturn();
  void CountLine();
  void CheckFetched(std::size_t begin);
  bool IsInUse(std::string_view alias) const;
  std::string Locate(const Position& where, std::string_view message) const;
  void Stop(absl::Status error);
  std::string_view Unread() const {
    return readable_.substr(std::min(position_.offset, readable_.size()));
  }

  LineSource& source_;
  ParserOptions options_;
  const Cursor* outer_ = nullptr;
  std::shared_ptr<std::string> text_ = std::make_shared<std::string>();
  std::string_view readable_;  // All of `text_`, and after an error none.
  Position position_;
  std::size_t after_crlf_ = 0;
  bool at_end_ = false;
  std::set<std::size_t> rewinds_;
  ActiveAliases active_aliases_;
  std::size_t alias_bytes_ = 0;
  int depth_ = 0;
  int guards_ = 0;
  PutOff put_off_;
  absl::Status status_;
  bool refused_ = false;
};

}  // namespace gno::shell
