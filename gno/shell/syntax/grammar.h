// The grammar behind Parser.
#pragma once

#include <optional>
#include <string_view>

#include "gno/shell/syntax/ast.h"
#include "gno/shell/syntax/cursor.h"
#include "gno/shell/syntax/lexer.h"
#include "gno/shell/syntax/word_reader.h"

namespace gno::shell {

// Recursive descent over one complete command. Errors are left in the cursor, and after one the
// tree is meaningless.
class Grammar final : private SubstitutionParser {
 public:
  explicit Grammar(Cursor& cursor) : cursor_(cursor), lexer_(cursor, *this) {}

  // Gives nullopt at the end of the input.
  std::optional<CommandList> ParseCompleteCommand();
  Word ParsePrompt();

 private:
  // The token that began a construct, to blame if the input ends inside it.
  struct Opener {
    std::string_view spelling;
    Position start;
  };

  // Lists and simple commands: grammar.cpp.
  CommandList ParseSubstitution(const Position& start) override;
  CommandList ParseList();
  bool ParseListItem(CommandList& list);
  Pipeline ParsePipeline();
  void ParseCommand(Command& command);
  void ParseSimpleCommand(Command& command);
  void AddWord(SimpleCommand& command);
  Redirection ParseRedirection();

  // Compound commands: compound_commands.cpp.
  bool ParseCompoundCommand(Command& command);
  void ParseIf(const Opener& opener, IfClause& clause);
  void ParseLoop(const Opener& opener, ConditionLoop& loop);
  void ParseFor(const Opener& opener, ForLoop& loop);
  CommandList ParseBody(const Opener& opener, std::string_view closer);

  // Tokens and errors: grammar.cpp.
  bool At(TokenKind kind) { return lexer_.Peek().kind == kind; }
  // For operators and reserved words alike.
  bool At(std::string_view spelling);
  bool AtEndOfList();
  bool Accept(std::string_view spelling);
  void SkipNewlines();
  void Expect(const Opener& opener, std::string_view closer);
  void FailUnexpected(std::string_view expected);
  // Counts one more level of nesting; the caller takes it off depth_ again.
  void Descend(const Position& start);

  Cursor& cursor_;
  Lexer lexer_;
  int depth_ = 0;
};

}  // namespace gno::shell
