#include "compat/translate/source.h"

#include <absl/container/flat_hash_set.h>
#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace gno::compat {
namespace {

bool IsNameByte(char byte) {
  const auto code = static_cast<unsigned char>(byte);
  return absl::ascii_isalnum(code) || byte == '_' || byte == '$' || !absl::ascii_isascii(code);
}

bool IsDigit(char byte) { return absl::ascii_isdigit(static_cast<unsigned char>(byte)); }

size_t NameLength(std::string_view text) {
  return static_cast<size_t>(std::ranges::find_if_not(text, IsNameByte) - text.begin());
}

// An unclosed quotation ends with its line; the compiler will complain of it.
size_t QuotedLength(std::string_view text) {
  size_t length = 1;
  while (length < text.size() && text[length] != text[0] && text[length] != '\n') {
    length += text[length] == '\\' ? 2U : 1U;
  }
  return length < text.size() && text[length] == text[0] ? length + 1
                                                         : std::min(length, text.size());
}

size_t PunctuationLength(std::string_view text) {
  constexpr std::array<std::string_view, 14> kLong = {
      "...", "<<=", ">>=", "->", "==", "!=", "<=", ">=", "&&", "||", "++", "--", "<<", ">>"};
  for (const std::string_view candidate : kLong) {
    if (text.starts_with(candidate)) return candidate.size();
  }
  return 1;
}

std::string_view WithoutBlanks(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(" \t"), text.size()));
}

}  // namespace

class Source::Lexer {
 public:
  Lexer(Source& source, std::string_view text) : source_(source), rest_(text) {}

  void Run() {
    do {
      Add(Next());
    } while (source_.tokens_.back().kind != TokenKind::kEnd);
    for (const size_t unclosed : open_brackets_) source_.tokens_[unclosed].partner = source_.size();
  }

 private:
  std::string_view Take(size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::string_view TakeLead() {
    const std::string_view start = rest_;
    while (!rest_.empty()) {
      if (rest_[0] == '#' && at_line_start_) {
        ReadDirective(WithoutBlanks(Take(rest_.find('\n')).substr(1)));
      } else if (absl::ascii_isspace(static_cast<unsigned char>(rest_[0]))) {
        if (Take(1) == "\n") {
          ++place_.line;
          at_line_start_ = true;
        }
      } else {
        break;
      }
    }
    at_line_start_ = false;
    return start.substr(0, start.size() - rest_.size());
  }

  void ReadDirective(std::string_view directive) {
    constexpr std::string_view kPragma = "pragma";
    if (!directive.starts_with(kPragma)) {
      ReadLineMarker(directive);
    } else if (origin_ == Origin::kProgram) {
      const std::string_view words = WithoutBlanks(directive.substr(kPragma.size()));
      source_.pragmas_.push_back({words.substr(0, NameLength(words)), place_});
    }
  }

  // `12 "file" 1 3`: flag 1 enters a file, and flag 3 marks a system header. Without the 1, a 3 may
  // mark only a system macro that the program used.
  void ReadLineMarker(std::string_view marker) {
    const size_t open = marker.find('"');
    const size_t close = marker.rfind('"');
    int line = 0;
    if (open == close ||
        std::from_chars(marker.data(), marker.data() + open, line).ec != std::errc{})
      return;
    place_ = {marker.substr(open + 1, close - open - 1), line - 1};
    if (marker.substr(close + 1).starts_with(" 1 3")) system_headers_.insert(place_.file);

    // The prelude comes first, and shows how this compiler spells the directory of GNO's headers.
    constexpr std::string_view kPrelude = "/gno-cc/prelude.h";
    if (gno_directory_.empty() && place_.file.ends_with(kPrelude)) {
      gno_directory_ = place_.file.substr(0, place_.file.size() - kPrelude.size());
    }
    if (!gno_directory_.empty() && place_.file.starts_with(gno_directory_)) {
      origin_ = Origin::kGno;
      if (marker.substr(close + 1).starts_with(" 1") &&
          place_.file.size() > gno_directory_.size()) {
        source_.headers_.push_back(place_.file.substr(gno_directory_.size() + 1));
      }
    } else {
      origin_ = system_headers_.contains(place_.file) ? Origin::kHost : Origin::kProgram;
    }
  }

  Token Next() {
    Token token;
    token.lead = TakeLead();
    token.origin = origin_;
    token.place = place_;
    if (rest_.empty()) return token;

    if (IsNameByte(rest_[0])) {
      token.kind = IsDigit(rest_[0]) ? TokenKind::kNumber : TokenKind::kName;
      // With this prefix a header can write a name that the program has made a macro.
      constexpr std::string_view kUnexpanded = "gnocc_unexpanded_";
      if (rest_.starts_with(kUnexpanded)) Take(kUnexpanded.size());
      token.spelling = Take(NameLength(rest_));
    } else if (rest_[0] == '"' || rest_[0] == '\'') {
      token.kind = rest_[0] == '"' ? TokenKind::kString : TokenKind::kCharacter;
      token.spelling = Take(QuotedLength(rest_));
    } else {
      token.kind = TokenKind::kPunctuation;
      token.spelling = Take(PunctuationLength(rest_));
    }
    token.output = token.spelling;
    return token;
  }

  void Add(Token token) {
    const size_t index = source_.tokens_.size();
    token.partner = token.opener = index;
    const std::string_view spelling = token.spelling;
    source_.tokens_.push_back(std::move(token));
    if (spelling == "(" || spelling == "[" || spelling == "{") {
      if (open_brackets_.size() == kDeepestNesting && !source_.too_deep_) source_.too_deep_ = index;
      open_brackets_.push_back(index);
    } else if ((spelling == ")" || spelling == "]" || spelling == "}") && !open_brackets_.empty()) {
      source_.tokens_[open_brackets_.back()].partner = index;
      source_.tokens_[index].opener = open_brackets_.back();
      open_brackets_.pop_back();
    }
  }

  Source& source_;
  std::string_view rest_;
  std::string_view gno_directory_;
  Place place_{"", 1};
  Origin origin_ = Origin::kProgram;
  bool at_line_start_ = true;
  absl::flat_hash_set<std::string_view> system_headers_;
  std::vector<size_t> open_brackets_;
};

Source::Source(std::string_view text) { Lexer(*this, text).Run(); }

const Token& Source::operator[](size_t index) const { return tokens_[std::min(index, size())]; }

bool Source::Is(size_t index, std::string_view spelling) const {
  return (*this)[index].spelling == spelling;
}

bool Source::IsAny(size_t index, std::initializer_list<std::string_view> spellings) const {
  return std::ranges::find(spellings, (*this)[index].spelling) != spellings.end();
}

size_t Source::After(size_t index) const { return (*this)[index].partner + 1; }

bool Source::IsOrdinaryName(size_t index) const {
  return (*this)[index].kind == TokenKind::kName &&
         !IsAny(index - 1, {".", "->", "struct", "union", "enum"});
}

std::vector<Span> Source::Items(size_t open) const {
  const size_t close = (*this)[open].partner;
  std::vector<Span> items;
  size_t begin = open + 1;
  for (size_t index = begin; index < close; index = After(index)) {
    if (!Is(index, ",")) continue;
    items.push_back({begin, index});
    begin = index + 1;
  }
  if (begin < close) items.push_back({begin, close});
  return items;
}

std::string Source::Spell(Span span) const {
  std::string text;
  for (size_t index = span.begin; index < span.end; ++index) {
    // The lexer parts some tokens that the compiler does not, such as 1.5.
    if (index == span.begin || !(*this)[index].lead.empty()) text += ' ';
    text += (*this)[index].output;
  }
  return text;
}

void Source::Replace(size_t index, std::string_view text) { tokens_.at(index).output = text; }

void Source::Rename(size_t index, std::string_view prefix) {
  tokens_.at(index).output.insert(0, prefix);
}

void Source::Prepend(size_t index, std::string_view text) {
  tokens_.at(index).before.insert(0, text);
}

void Source::Append(size_t index, std::string_view text) { tokens_.at(index).after.append(text); }

void Source::Wrap(Span span, std::string_view before, std::string_view after) {
  Prepend(span.begin, before);
  Append(span.end - 1, after);
}

void Source::Erase(Span span) {
  for (size_t index = span.begin; index < span.end; ++index) Replace(index, " ");
}

std::string Source::Text() const {
  std::string text;
  for (const Token& token : tokens_) {
    text.append(token.lead).append(token.before).append(token.output).append(token.after);
  }
  return text;
}

}  // namespace gno::compat
