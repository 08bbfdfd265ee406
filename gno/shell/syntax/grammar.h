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
class Grammar final : private NestedParser {
 public:
  explicit Grammar(Cursor& cursor) : cursor_(cursor), lexer_(cursor, *this) {}

  // Gives nullopt at the end of the input.
  std::optional<CommandList> ParseCompleteCommand();
  // All the input, as the body of a here-document.
  Word ParseAsDocument();

 private:
  // The token that began a construct, to blame if the input ends inside it.
  struct Opener {
    std::string_view spelling;
    Position start;
  };

  // Lists: grammar.cpp.
  CommandList ParseSubstitution(const Position& start) override;
  CommandList ParseBackquoted(std::string_view text, int line) override;
  Word ParseDocument(std::string_view text, int line) override;
  CommandList ParseList();
  bool ParseListItem(CommandList& list);
  void ParsePipeline(Pipeline& pipeline);
  void ParseCommand(Command& command);

  // simple_commands.cpp
  void ParseSimpleCommand(Command& command);
  void AddWord(SimpleCommand& command);
  Word TakeWord();
  void ParseFunctionDefinition(const Position& start, Command& command);
  Redirection ParseRedirection();

  // compound_commands.cpp
  bool ParseCompoundCommand(Command& command);
  void ParseIf(const Opener& opener, IfClause& clause);
  void ParseLoop(const Opener& opener, ConditionLoop& loop);
  void ParseFor(const Opener& opener, ForLoop& loop);
  void ParseCase(const Opener& opener, CaseClause& clause);
  void ParsePatterns(const Opener& opener, CaseClause::Arm& arm);
  CommandList ParseBody(const Opener& opener, std::string_view closer);
  CommandList ParseBranch(const Opener& opener, std::string_view closer);
  void CloseGuard(Cursor::PutOff outer, CommandList& guarded);

  // Tokens and errors: grammar.cpp.
  bool At(TokenKind kind) { return lexer_.Peek().kind == kind; }
  // For operators and reserved words alike.
  bool At(std::string_view spelling) { return lexer_.Peek().spelling == spelling; }
  bool AtEndOfList();
  bool Accept(std::string_view spelling);
  void SkipNewlines();
  // For where a command may start.
  void SubstituteAliases();
  void SkipToCommand();
  void Expect(const Opener& opener, std::string_view closer);
  void FailUnexpected(std::string_view expected);

  Cursor& cursor_;
  Lexer lexer_;
};

}  // namespace gno::shell
