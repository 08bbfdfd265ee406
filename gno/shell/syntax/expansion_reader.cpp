// The part of WordReader that reads what starts with "$" or a backquote.

#include <memory>
#include <utility>

#include "gno/shell/syntax/refusals.h"
#include "gno/shell/syntax/word_reader.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

using Form = Parameter::Form;

bool IsSpecialParameter(char c) {
  return std::string_view("@*#?-$!").find(c) != std::string_view::npos;
}

bool TakesPattern(Form form) {
  return form == Form::kShortestPrefix || form == Form::kLongestPrefix ||
         form == Form::kShortestSuffix || form == Form::kLongestSuffix;
}

}  // namespace

void WordReader::ReadDollar(Quoting quoting) {
  const Position dollar = cursor_.position();
  cursor_.Advance();
  const char next = cursor_.Peek();
  if (quoting == Quoting::kUnquoted && cursor_.Accept('\'')) {
    ReadDollarQuoted(dollar);
  } else if (!expands_) {
    OpenLiteral(quoting) += '$';
  } else if (cursor_.Accept('(')) {
    if (cursor_.Peek() == '(' && ReadArithmetic(dollar, quoting)) return;
    auto commands = std::make_shared<const CommandList>(parser_.ParseSubstitution(dollar));
    word_.parts.emplace_back(CommandSubstitution{std::move(commands), quoting});
  } else if (cursor_.Accept('{')) {
    ReadBracedParameter(dollar, quoting);
  } else if (IsDigit(next) || IsSpecialParameter(next)) {
    cursor_.Advance();
    word_.parts.emplace_back(Parameter{std::string(1, next), quoting});
  } else if (IsNameCharacter(next)) {
    word_.parts.emplace_back(Parameter{ReadWhile(IsNameCharacter), quoting});
  } else {
    if (const auto form = UnsupportedDollarForm(next, quoting)) {
      cursor_.RefuseIfReached(dollar, *form);
    }
    OpenLiteral(quoting) += '$';
  }
}

void WordReader::ReadBackquoted(Quoting quoting) {
  const Position start = cursor_.position();
  cursor_.Advance();
  const std::string_view escapable = quoting == Quoting::kQuoted ? "$`\\\"" : "$`\\";
  // Spaces stand for what comes before on the line, so that an error has the right column.
  constexpr std::size_t kMostIndentation = 256;
  const std::string_view before = cursor_.fetched().substr(0, start.offset + 1);
  const std::string_view near =
      before.substr(before.size() - std::min(before.size(), kMostIndentation));
  std::string text(near.size() - (near.rfind('\n') + 1), ' ');
  while (!cursor_.Accept('`')) {
    char c = cursor_.Peek();
    if (c == Cursor::kEnd) return cursor_.Fail(start, "syntax error: unterminated backquote");
    cursor_.Advance();
    if (c == '\\' && escapable.find(cursor_.PeekRaw()) != std::string_view::npos) {
      c = cursor_.PeekRaw();
      cursor_.Advance();
    }
    text += c;
  }
  cursor_.Descend(start);
  auto commands = std::make_shared<const CommandList>(parser_.ParseBackquoted(text, start.line));
  cursor_.Ascend();
  word_.parts.emplace_back(CommandSubstitution{std::move(commands), quoting});
}

// False, having taken nothing, if the parenthesis turns out to open a subshell: $((a) | b).
bool WordReader::ReadArithmetic(const Position& dollar, Quoting quoting) {
  const Position start = cursor_.position();
  // Trying again would double the work for each level of nesting.
  if (cursor_.WasRewoundTo(start)) return false;
  cursor_.Advance();
  cursor_.Descend(dollar);
  WordReader inner(cursor_, parser_);
  for (int open = 1; cursor_.Peek() != Cursor::kEnd;) {
    const char next = cursor_.Peek();
    open += next == '(' ? 1 : next == ')' ? -1 : 0;
    if (open == 0) break;
    if (!cursor_.Accept('"')) inner.ReadQuotedPiece("$`\\");
  }
  cursor_.Ascend();
  if (!cursor_.Accept(')')) {
    cursor_.Fail(dollar, R"x(syntax error: "$((" has no matching "))")x");
  } else if (!cursor_.Accept(')') && cursor_.status().ok()) {
    cursor_.Rewind(start);
    return false;
  }
  word_.parts.emplace_back(Arithmetic{std::make_shared<const Word>(inner.Finish()), quoting});
  return true;
}

void WordReader::ReadBracedParameter(const Position& dollar, Quoting quoting) {
  Parameter parameter{ReadParameterName(), quoting};
  if (parameter.name == "#") {
    // What follows is a name in ${#-}, and an operator in ${#-word}.
    const Position after = cursor_.position();
    std::string name = ReadParameterName();
    if (!name.empty() && (cursor_.Peek() == '}' || cursor_.Peek() == '[')) {
      parameter = {std::move(name), quoting, Form::kLength};
    } else {
      cursor_.Rewind(after);
    }
  }
  if (parameter.name.empty() || !cursor_.Accept('}')) {
    const char next = cursor_.Peek();
    parameter.form = parameter.name.empty() ? Form::kInvalid : ReadParameterOperator(parameter);
    if (next == Cursor::kEnd || next == '\n') {
      cursor_.Fail(dollar, R"(syntax error: "${" has no matching "}")");
    } else if (parameter.form == Form::kInvalid) {
      const Refusal form = UnsupportedParameterForm(parameter.name, next);
      form ? cursor_.RefuseIfReached(dollar, *form)
           : cursor_.FailIfReached(dollar, "syntax error: bad parameter name in ${...}");
    }
    // The quotes around the braces do not quote a pattern.
    parameter.word =
        ReadToBrace(dollar, TakesPattern(parameter.form) ? Quoting::kUnquoted : quoting);
  }
  word_.parts.emplace_back(std::move(parameter));
}

std::string WordReader::ReadParameterName() {
  const char first = cursor_.Peek();
  if (!IsSpecialParameter(first)) return ReadWhile(IsDigit(first) ? IsDigit : IsNameCharacter);
  cursor_.Advance();
  return {first};
}

Form WordReader::ReadParameterOperator(Parameter& parameter) {
  if (cursor_.Accept('#'))
    return cursor_.Accept('#') ? Form::kLongestPrefix : Form::kShortestPrefix;
  if (cursor_.Accept('%'))
    return cursor_.Accept('%') ? Form::kLongestSuffix : Form::kShortestSuffix;
  parameter.empty_is_unset = cursor_.Accept(':');
  if (cursor_.Accept('-')) return Form::kDefault;
  if (cursor_.Accept('=')) return Form::kAssignDefault;
  if (cursor_.Accept('?')) return Form::kRequire;
  if (cursor_.Accept('+')) return Form::kAlternative;
  return Form::kInvalid;
}

std::shared_ptr<const Word> WordReader::ReadToBrace(const Position& dollar, Quoting quoting) {
  cursor_.Descend(dollar);
  WordReader inner(cursor_, parser_);
  while (!cursor_.Accept('}')) {
    if (cursor_.Peek() == Cursor::kEnd) {
      cursor_.Fail(dollar, R"(syntax error: "${" has no matching "}")");
      break;
    }
    constexpr std::string_view kEscapable = "$`\\\"}";
    if (cursor_.Peek() == '"') {
      inner.ReadDoubleQuoted(kEscapable);
    } else if (quoting == Quoting::kUnquoted) {
      inner.ReadUnquotedPiece();
    } else {
      inner.ReadQuotedPiece(kEscapable);
    }
  }
  cursor_.Ascend();
  return std::make_shared<const Word>(inner.Finish());
}

std::string WordReader::ReadWhile(bool (*wanted)(char)) {
  std::string text;
  while (wanted(cursor_.Peek())) text += cursor_.TakeWhile(wanted);
  return text;
}

}  // namespace gno::shell
