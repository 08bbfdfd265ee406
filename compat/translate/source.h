// One preprocessed C file as a list of tokens that the passes edit in place.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gno::compat {

// Who wrote a token. Where two of these declare one name, the later has the say.
enum class Origin : std::uint8_t { kHost, kGno, kProgram };

enum class TokenKind : std::uint8_t { kName, kNumber, kCharacter, kString, kPunctuation, kEnd };

struct Place {
  std::string_view file;
  int line = 0;
};

struct Token {
  TokenKind kind = TokenKind::kEnd;
  Origin origin = Origin::kProgram;
  std::string_view lead;  // The space, line markers and pragmas before the token.
  std::string_view
      spelling;        // As it was read. Passes match on this, so they do not disturb one another.
  std::string output;  // As it will be written.
  std::string before;  // Added text, kept apart so that no edit undoes another.
  std::string after;
  Place place;
  size_t partner = 0;  // For an opening bracket, its match; for any other token, itself.
  size_t opener = 0;   // The same for a closing bracket.
};

struct Pragma {
  std::string_view name;
  Place place;
};

// The tokens from `begin` up to, but without, `end`.
struct Span {
  size_t begin = 0;
  size_t end = 0;
};

inline constexpr size_t kDeepestNesting = 256;

class Source {
 public:
  // `text` is the output of `cc -E`, and must outlive this object.
  explicit Source(std::string_view text);

  // An index out of range gives the end token, so a pass can look around without checks.
  const Token& operator[](size_t index) const;
  [[nodiscard]] size_t size() const { return tokens_.size() - 1; }

  [[nodiscard]] bool Is(size_t index, std::string_view spelling) const;
  [[nodiscard]] bool IsAny(size_t index, std::initializer_list<std::string_view> spellings) const;
  // The index after this token, or after the whole bracket that it opens.
  [[nodiscard]] size_t After(size_t index) const;
  // Whether this names a variable, function, type or constant, rather than a member or a tag.
  [[nodiscard]] bool IsOrdinaryName(size_t index) const;
  // The comma-separated items in the bracket that `open` opens.
  [[nodiscard]] std::vector<Span> Items(size_t open) const;

  // The tokens as they will be written, on one line and without added text.
  [[nodiscard]] std::string Spell(Span span) const;
  [[nodiscard]] bool IsErased(size_t index) const { return (*this)[index].output == " "; }

  void Replace(size_t index, std::string_view text);
  void Rename(size_t index, std::string_view prefix);
  void Prepend(size_t index, std::string_view text);
  void Append(size_t index, std::string_view text);
  void Wrap(Span span, std::string_view before, std::string_view after);
  void Erase(Span span);

  // The program's own pragmas.
  [[nodiscard]] const std::vector<Pragma>& pragmas() const { return pragmas_; }
  // Those of GNO's headers that were included. The empty ones start with "toolbox/".
  [[nodiscard]] const std::vector<std::string_view>& headers() const { return headers_; }
  // The first bracket that stands inside kDeepestNesting others.
  [[nodiscard]] std::optional<size_t> too_deep() const { return too_deep_; }

  [[nodiscard]] std::string Text() const;

 private:
  class Lexer;

  std::vector<Token> tokens_;
  std::vector<Pragma> pragmas_;
  std::vector<std::string_view> headers_;
  std::optional<size_t> too_deep_;
};

}  // namespace gno::compat
