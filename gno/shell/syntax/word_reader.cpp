#include "gno/shell/syntax/word_reader.h"

#include <memory>
#include <string_view>
#include <utility>
#include <variant>

#include "absl/strings/ascii.h"
#include "gno/shell/syntax/refusals.h"

namespace gno::shell {
namespace {

bool IsOneOf(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }

bool IsDigit(char c) { return absl::ascii_isdigit(static_cast<unsigned char>(c)); }

bool IsNameCharacter(char c) {
  return absl::ascii_isalnum(static_cast<unsigned char>(c)) || c == '_';
}

bool IsSpecialParameter(char c) { return IsOneOf(c, "@*#?-$!"); }

bool EndsWord(char c) { return c == Cursor::kEnd || IsOneOf(c, " \t\n;&|<>()"); }

}  // namespace

Word WordReader::ReadWord() && {
  for (char c = cursor_.PeekUnquoted(); !EndsWord(c); c = cursor_.PeekUnquoted()) {
    switch (c) {
      case '\\':
        ReadEscaped();
        break;
      case '\'':
        ReadSingleQuoted();
        break;
      case '"':
        ReadDoubleQuoted();
        break;
      case '$':
        ReadDollar(Quoting::kUnquoted);
        break;
      case '`':
        RefuseBackquote();
        break;
      default:
        OpenLiteral(Quoting::kUnquoted) += c;
        cursor_.Advance();
    }
  }
  return std::move(word_);
}

Word WordReader::ReadPrompt() && {
  ReadQuotedText(Cursor::kEnd);
  return std::move(word_);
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
    if (c == Cursor::kEnd) {
      cursor_.Fail(start, "syntax error: unterminated single quote");
      return;
    }
    text += c;
    cursor_.Advance();
  }
  cursor_.Advance();
}

void WordReader::ReadDoubleQuoted() {
  const Position start = cursor_.position();
  cursor_.Advance();
  // "" makes a field, but "$@" may make none, so only "" leaves a mark.
  if (cursor_.Peek() == '"') OpenLiteral(Quoting::kQuoted);
  ReadQuotedText('"');
  if (!cursor_.Accept('"')) {
    cursor_.Fail(start, "syntax error: unterminated double quote");
  }
}

void WordReader::ReadQuotedText(char closer) {
  for (char c = cursor_.Peek(); c != closer && c != Cursor::kEnd; c = cursor_.Peek()) {
    if (c == '$') {
      ReadDollar(Quoting::kQuoted);
    } else if (c == '`') {
      RefuseBackquote();
    } else {
      cursor_.Advance();
      const char next = c == '\\' ? cursor_.PeekRaw() : Cursor::kEnd;
      if (next != Cursor::kEnd && (next == closer || IsOneOf(next, "$`\\"))) {
        c = next;
        cursor_.Advance();
      }
      OpenLiteral(Quoting::kQuoted) += c;
    }
  }
}

void WordReader::ReadDollar(Quoting quoting) {
  const Position dollar = cursor_.position();
  cursor_.Advance();
  const char next = cursor_.Peek();
  if (cursor_.Accept('(')) {
    ReadSubstitution(dollar, quoting);
  } else if (cursor_.Accept('{')) {
    ReadBracedParameter(dollar, quoting);
  } else if (IsDigit(next) || IsSpecialParameter(next)) {
    cursor_.Advance();
    word_.parts.emplace_back(Parameter{std::string(1, next), quoting});
  } else if (IsNameCharacter(next)) {
    word_.parts.emplace_back(Parameter{ReadWhile(IsNameCharacter), quoting});
  } else if (const auto form = UnsupportedDollarForm(next, quoting)) {
    cursor_.Refuse(dollar, *form);
  } else {
    OpenLiteral(quoting) += '$';
  }
}

void WordReader::ReadSubstitution(const Position& dollar, Quoting quoting) {
  if (cursor_.Peek() == '(') {
    cursor_.Refuse(dollar, "arithmetic expansion $((...))");
    return;
  }
  auto commands = std::make_shared<const CommandList>(substitutions_.ParseSubstitution(dollar));
  word_.parts.emplace_back(CommandSubstitution{std::move(commands), quoting});
}

void WordReader::ReadBracedParameter(const Position& dollar, Quoting quoting) {
  const char first = cursor_.Peek();
  std::string name;
  if (IsSpecialParameter(first)) {
    name = first;
    cursor_.Advance();
  } else {
    name = ReadWhile(IsDigit(first) ? IsDigit : IsNameCharacter);
  }
  if (!name.empty() && cursor_.Accept('}')) {
    word_.parts.emplace_back(Parameter{std::move(name), quoting});
    return;
  }
  const std::string_view rest = cursor_.LineFrom(cursor_.position(), 2);
  if (const auto form = UnsupportedParameterForm(name, rest)) {
    cursor_.Refuse(dollar, *form);
  } else if (rest.empty()) {
    cursor_.Fail(dollar, R"(syntax error: "${" has no matching "}")");
  } else {
    cursor_.Fail(dollar, "syntax error: bad parameter name in ${...}");
  }
}

std::string WordReader::ReadWhile(bool (*wanted)(char)) {
  std::string text;
  for (char c = cursor_.Peek(); wanted(c); c = cursor_.Peek()) {
    text += c;
    cursor_.Advance();
  }
  return text;
}

void WordReader::RefuseBackquote() {
  cursor_.Fail(cursor_.position(),
               "command substitution with backquotes `...` is not supported; "
               "use $(...)");
}

std::string& WordReader::OpenLiteral(Quoting quoting) {
  Literal* last = word_.parts.empty() ? nullptr : std::get_if<Literal>(&word_.parts.back());
  if (last != nullptr && last->quoting == quoting) return last->text;
  return std::get<Literal>(word_.parts.emplace_back(Literal{"", quoting})).text;
}

}  // namespace gno::shell
