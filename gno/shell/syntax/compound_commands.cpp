// The part of Grammar that reads ( ), { }, if, while, until, for and case.

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>

#include "gno/shell/syntax/grammar.h"
#include "gno/shell/syntax/refusals.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

constexpr std::string_view kOpeners[] = {"(", "{", "if", "while", "until", "for", "case"};

// How far to look for the end of "((...))". Looking to the end of the line would make a long line
// of subshells take quadratic time.
constexpr std::size_t kArithmeticLookahead = 256;

}  // namespace

// Returns false, having taken nothing, if no compound command starts here.
bool Grammar::ParseCompoundCommand(Command& command) {
  if (std::ranges::count(kOpeners, lexer_.Peek().spelling) == 0) return false;
  const Opener opener{lexer_.Peek().spelling, lexer_.Take().start};
  cursor_.Descend(opener.start);
  if (opener.spelling == "(") {
    if (const Refusal form =
            UnsupportedParenthesis(cursor_.LineFrom(opener.start, kArithmeticLookahead))) {
      cursor_.RefuseIfReached(opener.start, *form);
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
  } else if (opener.spelling == "case") {
    ParseCase(opener, command.body.emplace<CaseClause>());
  } else {
    ParseLoop(opener, command.body.emplace<ConditionLoop>());
  }
  cursor_.Ascend();
  return true;
}

void Grammar::ParseIf(const Opener& opener, IfClause& clause) {
  do {
    IfClause::Branch& branch = clause.branches.emplace_back();
    branch.condition =
        clause.branches.size() == 1 ? ParseBody(opener, "then") : ParseBranch(opener, "then");
    Expect(opener, "then");
    branch.body = ParseBranch(opener, "fi");
  } while (Accept("elif"));
  if (Accept("else")) clause.otherwise = ParseBranch(opener, "fi");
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
    while (At(TokenKind::kWord)) loop.words.push_back(TakeWord());
  } else {
    loop.words.push_back({{Parameter{"@", Quoting::kQuoted}}});
  }
  Accept(";");
  SkipToCommand();
  Expect(opener, "do");
  loop.body = ParseBody(opener, "done");
  Expect(opener, "done");
}

void Grammar::ParseCase(const Opener& opener, CaseClause& clause) {
  if (!At(TokenKind::kWord)) FailUnexpected("a word");
  clause.subject = lexer_.Take().word;
  SkipNewlines();
  Expect(opener, "in");
  for (SkipNewlines(); !At("esac") && !At(TokenKind::kEnd); SkipNewlines()) {
    CaseClause::Arm& arm = clause.arms.emplace_back();
    ParsePatterns(opener, arm);
    Cursor::PutOff outer = cursor_.OpenGuard();
    arm.body = ParseList();
    CloseGuard(std::move(outer), arm.body);
    arm.falls_through = Accept(";&");
    if (!arm.falls_through && !Accept(";;")) break;
  }
  Expect(opener, "esac");
}

void Grammar::ParsePatterns(const Opener& opener, CaseClause::Arm& arm) {
  Accept("(");
  do {
    if (!At(TokenKind::kWord)) FailUnexpected("a pattern");
    arm.patterns.push_back(TakeWord());
  } while (Accept("|"));
  Expect(opener, ")");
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

// The same for a list that may never be run.
CommandList Grammar::ParseBranch(const Opener& opener, std::string_view closer) {
  Cursor::PutOff outer = cursor_.OpenGuard();
  CommandList body = ParseBody(opener, closer);
  CloseGuard(std::move(outer), body);
  return body;
}

// If an error was put off, it takes the place of the whole list, so that none of that runs.
void Grammar::CloseGuard(Cursor::PutOff outer, CommandList& guarded) {
  Cursor::PutOff error = cursor_.CloseGuard(std::move(outer));
  if (!error) return;
  guarded.items.clear();
  guarded.items.emplace_back().first.commands.push_back({Refused{*std::move(error)}, {}, 0});
}

}  // namespace gno::shell
