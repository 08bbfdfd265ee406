#include "gno/shell/syntax/grammar.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <variant>

#include "absl/strings/escaping.h"
#include "absl/strings/str_format.h"
#include "gno/shell/syntax/input_limits.h"
#include "gno/shell/syntax/refusals.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

constexpr std::array<std::string_view, 8> kListClosers = {")",    "}",  "then", "elif",
                                                          "else", "fi", "do",   "done"};

RedirectionKind KindOfRedirection(std::string_view spelling) {
  if (spelling == "<") return RedirectionKind::kRead;
  if (spelling == ">") return RedirectionKind::kWrite;
  if (spelling == ">>") return RedirectionKind::kAppend;
  return RedirectionKind::kDuplicate;
}

// False only if the word is sure not to expand to a digit or "-".
bool MayNameDescriptor(const Word& word) {
  std::string text;
  for (const WordPart& part : word.parts) {
    const auto* literal = std::get_if<Literal>(&part);
    if (literal == nullptr) return true;
    text += literal->text;
  }
  return text.size() == 1 && text.find_first_of("0123456789-") == 0;
}

std::string Describe(const Token& token, const Cursor& cursor) {
  if (token.kind == TokenKind::kEnd) return "end of input";
  if (token.kind == TokenKind::kNewline) return "end of line";
  constexpr std::size_t kMaxShown = 40;
  const std::string_view text =
      cursor.LineFrom(token.start, std::min(token.end - token.start.offset, kMaxShown));
  // Escaped, lest a control character in it act on the terminal.
  return absl::StrFormat("\"%s\"", absl::Utf8SafeCEscape({text.data(), text.size()}));
}

}  // namespace

std::optional<CommandList> Grammar::ParseCompleteCommand() {
  if (At(TokenKind::kEnd)) return std::nullopt;
  CommandList list;
  while (!At(TokenKind::kNewline) && !At(TokenKind::kEnd)) {
    if (!ParseListItem(list)) FailUnexpected("");
  }
  return list;
}

Word Grammar::ParsePrompt() { return WordReader(cursor_, *this).ReadPrompt(); }

CommandList Grammar::ParseSubstitution(const Position& start) {
  Descend(start);
  CommandList list = ParseList();
  Expect({"$(", start}, ")");
  --depth_;
  return list;
}

CommandList Grammar::ParseList() {
  CommandList list;
  SkipNewlines();
  while (!AtEndOfList() && ParseListItem(list)) SkipNewlines();
  return list;
}

// Returns whether the item was properly ended, so that another may follow.
bool Grammar::ParseListItem(CommandList& list) {
  const std::size_t begin = lexer_.Peek().start.offset;
  AndOrList& item = list.items.emplace_back();
  item.first = ParsePipeline();
  while (At("&&") || At("||")) {
    const Connector connector = lexer_.Take().spelling == "&&" ? Connector::kAnd : Connector::kOr;
    SkipNewlines();
    item.rest.push_back({connector, ParsePipeline()});
  }
  item.text = cursor_.Text(begin, lexer_.taken_end());
  item.background = Accept("&");
  return item.background || Accept(";") || At(TokenKind::kNewline) || At(TokenKind::kEnd);
}

Pipeline Grammar::ParsePipeline() {
  const Position start = lexer_.Peek().start;
  Pipeline pipeline;
  pipeline.line = start.line;
  pipeline.negated = Accept("!");
  ParseCommand(pipeline.commands.emplace_back());
  while (Accept("|")) {
    SkipNewlines();
    ParseCommand(pipeline.commands.emplace_back());
  }
  pipeline.text = cursor_.Text(start.offset, lexer_.taken_end());
  return pipeline;
}

void Grammar::ParseCommand(Command& command) {
  const Token& first = lexer_.Peek();
  command.line = first.start.line;
  if (const Refusal form = UnsupportedReservedWord(PlainText(first.word))) {
    cursor_.Refuse(first.start, *form);
  }
  if (ParseCompoundCommand(command)) {
    while (At(TokenKind::kRedirection)) {
      command.redirections.push_back(ParseRedirection());
      // No word is reserved after a redirection, not even a closing one.
      if (At(TokenKind::kWord)) FailUnexpected("");
    }
  } else if (At(TokenKind::kRedirection) ||
             (At(TokenKind::kWord) && !AtEndOfList() && !At("!") && !At("in"))) {
    ParseSimpleCommand(command);
  } else {
    FailUnexpected("a command");
  }
}

void Grammar::ParseSimpleCommand(Command& command) {
  const Position start = lexer_.Peek().start;
  auto& simple = command.body.emplace<SimpleCommand>();
  while (At(TokenKind::kWord) || At(TokenKind::kRedirection)) {
    if (At(TokenKind::kWord)) {
      AddWord(simple);
    } else {
      command.redirections.push_back(ParseRedirection());
    }
  }
  if (At("(") && simple.words.size() == 1 && simple.assignments.empty()) {
    const Position parenthesis = lexer_.Take().start;
    if (At(")")) cursor_.Refuse(start, "a function definition");
    cursor_.Fail(parenthesis, R"(syntax error: unexpected "(")");
  }
}

void Grammar::AddWord(SimpleCommand& command) {
  Token token = lexer_.Take();
  Refusal form;
  if (cursor_.Peek() == '(') form = UnsupportedBeforeParenthesis(token.word);
  if (!form && command.words.empty()) form = UnsupportedAssignment(token.word);
  if (form) cursor_.Refuse(token.start, *form);

  if (command.words.empty()) {
    if (std::optional<Assignment> assignment = AsAssignment(token.word)) {
      command.assignments.push_back(*std::move(assignment));
      return;
    }
  }
  command.words.push_back(std::move(token.word));
}

Redirection Grammar::ParseRedirection() {
  const Token token = lexer_.Take();
  const RedirectionKind kind = KindOfRedirection(token.spelling);
  const bool duplicates = kind == RedirectionKind::kDuplicate;
  if (!At(TokenKind::kWord)) {
    FailUnexpected(duplicates ? "a descriptor" : "a file name");
  }
  Token target = lexer_.Take();
  if (duplicates && !MayNameDescriptor(target.word)) {
    cursor_.Fail(target.start, absl::StrFormat("syntax error: bad descriptor number: \"%s\" "
                                               "takes one digit or \"-\"",
                                               token.spelling));
  }
  return {kind, token.descriptor, std::move(target.word)};
}

bool Grammar::At(std::string_view spelling) {
  const Token& token = lexer_.Peek();
  if (token.kind == TokenKind::kWord) return PlainText(token.word) == spelling;
  return token.kind == TokenKind::kOperator && token.spelling == spelling;
}

bool Grammar::AtEndOfList() {
  return At(TokenKind::kEnd) ||
         std::ranges::any_of(kListClosers, [this](std::string_view closer) { return At(closer); });
}

bool Grammar::Accept(std::string_view spelling) {
  if (!At(spelling)) return false;
  lexer_.Take();
  return true;
}

void Grammar::SkipNewlines() {
  while (At(TokenKind::kNewline)) lexer_.Take();
}

void Grammar::Expect(const Opener& opener, std::string_view closer) {
  if (Accept(closer)) return;
  if (At(TokenKind::kEnd)) {
    cursor_.Fail(opener.start, absl::StrFormat(R"(syntax error: "%s" has no matching "%s")",
                                               opener.spelling, closer));
  } else {
    FailUnexpected(absl::StrFormat("\"%s\"", closer));
  }
}

void Grammar::FailUnexpected(std::string_view expected) {
  const Token& token = lexer_.Peek();
  std::string message = "syntax error: unexpected " + Describe(token, cursor_);
  if (!expected.empty()) message.append("; expected ").append(expected);
  cursor_.Fail(token.start, message);
}

void Grammar::Descend(const Position& start) {
  if (++depth_ <= kMaxNesting) return;
  cursor_.Fail(start, absl::StrFormat("nesting is too deep: the limit is %d levels", kMaxNesting));
}

}  // namespace gno::shell
