// The part of Grammar that reads ( ), { }, if, while, until and for.

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>

#include "gno/shell/syntax/grammar.h"
#include "gno/shell/syntax/refusals.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

constexpr std::array<std::string_view, 6> kOpeners = {"(", "{", "if", "while", "until", "for"};

// How far to look for the end of "((...))". Looking to the end of the line would make a long line
// of subshells take quadratic time.
constexpr std::size_t kArithmeticLookahead = 256;

}  // namespace

// Returns false, having taken nothing, if no compound command starts here.
bool Grammar::ParseCompoundCommand(Command& command) {
  const auto* spelling =
      std::ranges::find_if(kOpeners, [this](std::string_view opener) { return At(opener); });
  if (spelling == kOpeners.end()) return false;

  const Opener opener{*spelling, lexer_.Take().start};
  Descend(opener.start);
  if (opener.spelling == "(") {
    if (const Refusal form =
            UnsupportedParenthesis(cursor_.LineFrom(opener.start, kArithmeticLookahead))) {
      cursor_.Refuse(opener.start, *form);
    }
    command.body = Subshell{ParseBody(opener, ")")};
    Expect(opener, ")");
  } else if (opener.spelling == "{") {
    command.body = BraceGroup{ParseBody(opener, "}")};
    Expect(opener, "}");
  } else if (opener.spelling == "if") {
    ParseIf(opener, command.body.emplace<IfClause>());
  } else if (opener.spelling == "for") {
    ParseFor(opener, command.body.emplace<ForLoop>());
  } else {
    ParseLoop(opener, command.body.emplace<ConditionLoop>());
  }
  --depth_;
  return true;
}

void Grammar::ParseIf(const Opener& opener, IfClause& clause) {
  do {
    IfClause::Branch& branch = clause.branches.emplace_back();
    branch.condition = ParseBody(opener, "then");
    Expect(opener, "then");
    branch.body = ParseBody(opener, "fi");
  } while (Accept("elif"));
  if (Accept("else")) clause.otherwise = ParseBody(opener, "fi");
  Expect(opener, "fi");
}

void Grammar::ParseLoop(const Opener& opener, ConditionLoop& loop) {
  loop.kind = opener.spelling == "while" ? LoopKind::kWhile : LoopKind::kUntil;
  loop.condition = ParseBody(opener, "do");
  Expect(opener, "do");
  loop.body = ParseBody(opener, "done");
  Expect(opener, "done");
}

void Grammar::ParseFor(const Opener& opener, ForLoop& loop) {
  if (At("(")) cursor_.Refuse(opener.start, "the arithmetic loop for ((...))");
  loop.variable = PlainText(lexer_.Peek().word);
  if (!IsName(loop.variable)) FailUnexpected("a variable name");
  lexer_.Take();

  SkipNewlines();
  if (Accept("in")) {
    while (At(TokenKind::kWord)) loop.words.push_back(lexer_.Take().word);
  } else {
    loop.words.push_back({{Parameter{"@", Quoting::kQuoted}}});
  }
  Accept(";");
  SkipNewlines();
  Expect(opener, "do");
  loop.body = ParseBody(opener, "done");
  Expect(opener, "done");
}

// A list that may not be empty. `closer` is what should follow it.
CommandList Grammar::ParseBody(const Opener& opener, std::string_view closer) {
  CommandList body = ParseList();
  if (body.items.empty()) {
    if (At(TokenKind::kEnd)) Expect(opener, closer);
    FailUnexpected("a command");
  }
  return body;
}

}  // namespace gno::shell
