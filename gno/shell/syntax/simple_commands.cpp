// The part of Grammar that reads simple commands, function definitions and redirections.

#include <memory>
#include <string>
#include <utility>
#include <variant>

#include "gno/shell/format.h"
#include "gno/shell/syntax/grammar.h"
#include "gno/shell/syntax/refusals.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

RedirectionKind KindOfRedirection(std::string_view spelling) {
  if (spelling == "<") return RedirectionKind::kRead;
  if (spelling == ">") return RedirectionKind::kWrite;
  if (spelling == ">>") return RedirectionKind::kAppend;
  if (spelling == ">|") return RedirectionKind::kOverwrite;
  if (spelling == "<>") return RedirectionKind::kReadWrite;
  return spelling.starts_with("<<") ? RedirectionKind::kHereDocument : RedirectionKind::kDuplicate;
}

// False only if the word is sure not to expand to a digit or "-".
bool MayNameDescriptor(const Word& word) {
  std::string text;
  for (const WordPart& part : word.parts) {
    const auto* literal = std::get_if<Literal>(&part);
    if (literal == nullptr) return true;
    text += literal->text;
  }
  return text.size() == 1 && (IsDigit(text[0]) || text[0] == '-');
}

}  // namespace

void Grammar::ParseSimpleCommand(Command& command) {
  const Position start = lexer_.Peek().start;
  auto& simple = command.body.emplace<SimpleCommand>();
  while (At(TokenKind::kWord) || At(TokenKind::kRedirection)) {
    if (At(TokenKind::kWord)) {
      AddWord(simple);
    } else {
      command.redirections.push_back(ParseRedirection());
    }
    if (simple.words.empty()) SubstituteAliases();
  }
  if (At("(") && simple.words.size() == 1 && simple.assignments.empty() &&
      command.redirections.empty()) {
    ParseFunctionDefinition(start, command);
  }
}

void Grammar::AddWord(SimpleCommand& command) {
  const Position start = lexer_.Peek().start;
  Word word = TakeWord();
  if (command.words.empty()) {
    if (AssignedNameLength(word) > 0) {
      return command.assignments.push_back(ToAssignment(std::move(word)));
    }
    if (const Refusal form = UnsupportedAssignment(word)) cursor_.RefuseIfReached(start, *form);
    command.words.reserve(4);
  }
  command.words.push_back(std::move(word));
}

Word Grammar::TakeWord() {
  Token token = lexer_.Take();
  if (cursor_.Peek() == '(') {
    if (const Refusal form = UnsupportedBeforeParenthesis(token.word)) {
      cursor_.Refuse(token.start, *form);
    }
  }
  return std::move(token.word);
}

// `command` holds the name as its one word, and "(" is next.
void Grammar::ParseFunctionDefinition(const Position& start, Command& command) {
  std::string name(PlainText(std::get<SimpleCommand>(command.body).words.front()));
  const Position parenthesis = lexer_.Take().start;
  if (!Accept(")")) return cursor_.Fail(parenthesis, R"(syntax error: unexpected "(")");
  if (!IsName(name)) {
    return cursor_.Fail(start, "syntax error: a function's name must be a variable name");
  }
  cursor_.Descend(start);
  Cursor::PutOff outer = cursor_.OpenGuard();
  SkipToCommand();
  auto body = std::make_shared<Command>();
  ParseCommand(*body);
  if (Cursor::PutOff error = cursor_.CloseGuard(std::move(outer))) {
    *body = {Refused{*std::move(error)}, {}, body->line};
  }
  cursor_.Ascend();
  command.body = FunctionDefinition{std::move(name), std::move(body)};
}

Redirection Grammar::ParseRedirection() {
  const Token token = lexer_.Take();
  const RedirectionKind kind = KindOfRedirection(token.spelling);
  if (kind == RedirectionKind::kHereDocument) {
    std::shared_ptr<const Word> body = lexer_.ExpectDocument(token.spelling);
    if (body == nullptr) FailUnexpected("a word to end the here-document");
    return {kind, token.descriptor, std::move(body)};
  }
  const bool duplicates = kind == RedirectionKind::kDuplicate;
  if (!At(TokenKind::kWord)) FailUnexpected(duplicates ? "a descriptor" : "a file name");
  Token target = lexer_.Take();
  if (duplicates && !MayNameDescriptor(target.word)) {
    cursor_.FailIfReached(target.start, Formatted("syntax error: bad descriptor number: \"%s\" "
                                                  "takes one digit or \"-\"",
                                                  token.spelling));
  }
  return {kind, token.descriptor, std::make_shared<const Word>(std::move(target.word))};
}

}  // namespace gno::shell
