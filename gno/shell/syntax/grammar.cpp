#include "gno/shell/syntax/grammar.h"

#include <algorithm>
#include <string>
#include <utility>

#include "absl/strings/escaping.h"
#include "gno/shell/format.h"
#include "gno/shell/syntax/refusals.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

constexpr std::string_view kListClosers[] = {")",  "}",    "then", "elif", "else", "fi",
                                             "do", "done", "esac", ";;",   ";&"};

std::string Describe(const Token& token, const Cursor& cursor) {
  if (token.kind == TokenKind::kEnd) return "end of input";
  if (token.kind == TokenKind::kNewline) return "end of line";
  constexpr std::size_t kMaxShown = 40;
  const std::string_view text =
      cursor.LineFrom(token.start, std::min(token.end - token.start.offset, kMaxShown));
  // Escaped, lest a control character in it act on the terminal.
  return Formatted("\"%s\"", absl::Utf8SafeCEscape({text.data(), text.size()}));
}

bool IsTest(const Pipeline& pipeline) {
  const auto* const simple = std::get_if<SimpleCommand>(&pipeline.commands.front().body);
  if (simple == nullptr || simple->words.empty()) return false;
  const std::string_view name = PlainText(simple->words.front());
  return name == "[" || name == "test";
}

}  // namespace

std::optional<CommandList> Grammar::ParseCompleteCommand() {
  if (At(TokenKind::kEnd)) return std::nullopt;
  CommandList list;
  for (SubstituteAliases(); !At(TokenKind::kNewline) && !At(TokenKind::kEnd); SubstituteAliases()) {
    if (!ParseListItem(list)) FailUnexpected("");
  }
  return list;
}

Word Grammar::ParseAsDocument() { return WordReader(cursor_, *this).ReadDocument(); }

CommandList Grammar::ParseSubstitution(const Position& start) {
  cursor_.Descend(start);
  std::vector<Lexer::PendingDocument> outer = lexer_.SetDocumentsAside();
  CommandList list = ParseList();
  Expect({"$(", start}, ")");
  lexer_.RestoreDocuments(std::move(outer));
  cursor_.Ascend();
  return list;
}

CommandList Grammar::ParseBackquoted(std::string_view text, int line) {
  if (!cursor_.status().ok()) return {};
  TextSource source(text);
  Cursor cursor(source, cursor_, line);
  Grammar inner(cursor);
  CommandList list = inner.ParseList();
  if (!inner.At(TokenKind::kEnd)) inner.FailUnexpected("");
  cursor_.Adopt(cursor);
  return list;
}

Word Grammar::ParseDocument(std::string_view text, int line) {
  if (!cursor_.status().ok()) return {};
  TextSource source(text);
  Cursor cursor(source, cursor_, line);
  Word body = Grammar(cursor).ParseAsDocument();
  cursor_.Adopt(cursor);
  return body;
}

CommandList Grammar::ParseList() {
  CommandList list;
  SkipToCommand();
  while (!AtEndOfList() && ParseListItem(list)) SkipToCommand();
  return list;
}

// Returns whether the item was properly ended, so that another may follow.
bool Grammar::ParseListItem(CommandList& list) {
  const std::size_t begin = lexer_.Peek().start.offset;
  AndOrList& item = list.items.emplace_back();
  ParsePipeline(item.first);
  while (At("&&") || At("||")) {
    AndOrList::Link& link = item.rest.emplace_back();
    link.connector = lexer_.Take().spelling == "&&" ? Connector::kAnd : Connector::kOr;
    const bool guarded = IsTest(item.first);
    Cursor::PutOff outer = guarded ? cursor_.OpenGuard() : std::nullopt;
    SkipToCommand();
    ParsePipeline(link.pipeline);
    if (Cursor::PutOff error = guarded ? cursor_.CloseGuard(std::move(outer)) : std::nullopt) {
      link.pipeline.commands = {{Refused{*std::move(error)}, {}, 0}};
    }
  }
  item.text = cursor_.Text(begin, lexer_.taken_end());
  item.background = Accept("&");
  return item.background || Accept(";") || At(TokenKind::kNewline) || At(TokenKind::kEnd);
}

void Grammar::ParsePipeline(Pipeline& pipeline) {
  const Position start = lexer_.Peek().start;
  pipeline.line = start.line;
  pipeline.negated = Accept("!");
  if (pipeline.negated) SubstituteAliases();
  ParseCommand(pipeline.commands.emplace_back());
  while (Accept("|")) {
    SkipToCommand();
    ParseCommand(pipeline.commands.emplace_back());
  }
  pipeline.text = cursor_.Text(start.offset, lexer_.taken_end());
}

void Grammar::ParseCommand(Command& command) {
  const Token& first = lexer_.Peek();
  command.line = first.start.line;
  const std::string_view text = PlainText(first.word);
  if (const Refusal form = UnsupportedReservedWord(text)) {
    // Read as a simple command, the others would leave a "}" or a "done" to close something else.
    text == "[[" ? cursor_.RefuseIfReached(first.start, *form) : cursor_.Refuse(first.start, *form);
  }
  if (At(TokenKind::kRedirection) || (At(TokenKind::kWord) && first.spelling.empty())) {
    ParseSimpleCommand(command);
  } else if (ParseCompoundCommand(command)) {
    while (At(TokenKind::kRedirection)) {
      command.redirections.push_back(ParseRedirection());
      // No word is reserved after a redirection, not even a closing one.
      if (At(TokenKind::kWord)) FailUnexpected("");
    }
  } else {
    FailUnexpected("a command");
  }
}

bool Grammar::AtEndOfList() {
  const std::string_view spelling = lexer_.Peek().spelling;
  return At(TokenKind::kEnd) ||
         (!spelling.empty() && std::ranges::count(kListClosers, spelling) > 0);
}

bool Grammar::Accept(std::string_view spelling) {
  if (!At(spelling)) return false;
  lexer_.Take();
  return true;
}

void Grammar::SkipNewlines() {
  while (At(TokenKind::kNewline)) lexer_.Take();
}

void Grammar::SubstituteAliases() {
  while (lexer_.Peek().spelling.empty() && lexer_.SubstituteAlias()) continue;
}

void Grammar::SkipToCommand() {
  do {
    SkipNewlines();
    SubstituteAliases();
  } while (At(TokenKind::kNewline));
}

void Grammar::Expect(const Opener& opener, std::string_view closer) {
  if (Accept(closer)) return;
  if (At(TokenKind::kEnd)) {
    cursor_.Fail(opener.start,
                 Formatted(R"(syntax error: "%s" has no matching "%s")", opener.spelling, closer));
  } else {
    FailUnexpected(Formatted("\"%s\"", closer));
  }
}

void Grammar::FailUnexpected(std::string_view expected) {
  const Token& token = lexer_.Peek();
  std::string message = "syntax error: unexpected " + Describe(token, cursor_);
  if (!expected.empty()) message.append("; expected ").append(expected);
  cursor_.Fail(token.start, message);
}

}  // namespace gno::shell
