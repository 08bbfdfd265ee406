// Finds where a command ends that the parser has given up on, so that an interactive shell does not
// take its remaining lines for commands of their own.
//
// It knows the brackets of bash as well as sh's, and no grammar, so no mistake can stop it.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "gno/shell/syntax/aliases.h"

namespace gno::shell {

class Skimmer {
 public:
  explicit Skimmer(const Aliases* aliases) : aliases_(aliases) {}

  // Takes whole lines, from the command's first.
  void Feed(std::string_view lines);

  bool complete() const {
    return open_.empty() && documents_.empty() && !continues_ && unfinished_.empty();
  }
  bool awaits_document() const { return !documents_.empty(); }

 private:
  enum class Kind {
    kCommands,  // A compound command.
    kInWord,    // $(...), or the parentheses of <(...) or name=(...).
    kStray,     // A "(" among arguments. It is a slip, and does not outlast its line.
    kArithmetic,
    kQuotes,       // Double quotes.
    kBraces,       // ${...} or $[...]
    kPlainQuotes,  // '...'
    kEscaping,     // $'...' or backquotes, in which only a backslash is special.
  };

  struct Open {
    Kind kind;
    std::string_view closer;
    int line;
  };

  struct Document {
    std::string delimiter;
    bool strips_tabs;
    bool quoted = false;
  };

  void TakeDocumentLine();
  void TakeCharacter();
  bool SubstituteAlias();
  void TakeQuoted(char c);
  void TakeQuoteOrExpansion(char c);
  void TakeOperator(char c);
  void TakeDelimiter();
  void OpenParenthesis();
  void EndWord();
  void Close(std::string_view closer);
  void Push(Kind kind, std::string_view closer) { open_.push_back({kind, closer, line_}); }
  bool Accept(std::string_view text);
  std::size_t offset() const { return text_.size() - rest_.size(); }
  bool Within(Kind kind) const { return !open_.empty() && open_.back().kind == kind; }
  bool Awaits(std::string_view closer) const {
    return !open_.empty() && open_.back().closer == closer;
  }

  const Aliases* aliases_;
  ActiveAliases active_;
  std::size_t moved_bytes_ = 0;  // To make room for aliases.
  std::string text_;
  std::string_view rest_;
  std::string unfinished_;  // What a backslash has joined to the next line, to be read again.
  int line_ = 0;
  std::vector<Open> open_;
  std::deque<Document> documents_;
  bool in_documents_ = false;
  std::string joined_;  // A document's line so far, if it goes on after a backslash.
  std::string word_;
  bool at_command_ = true;
  bool in_prefix_ = false;  // The command has only assignments and redirections so far.
  bool at_target_ = false;
  bool at_pattern_ = false;
  bool follows_alias_ = false;  // One that ends in a blank.
  bool at_function_name_ = false;
  bool after_coproc_ = false;
  bool continues_ = false;  // The line ended in what needs a command after it.
};

}  // namespace gno::shell
