// Finds where a command ends that the parser has given up on, so that an interactive shell does not
// take its remaining lines for commands of their own.
//
// It knows the brackets of bash as well as sh's, and no grammar, so no mistake can stop it.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace gno::shell {

class Skimmer {
 public:
  // Takes whole lines, from the command's first.
  void Feed(std::string_view lines);

  bool complete() const { return open_.empty() && documents_.empty() && !continues_; }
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
  };

  void FeedLine(std::string_view line);
  void TakeQuoted(char c);
  void TakeQuoteOrExpansion(char c);
  void TakeOperator(char c);
  void TakeDelimiter();
  void OpenParenthesis();
  void EndWord();
  void Close(std::string_view closer);
  void Push(Kind kind, std::string_view closer) { open_.push_back({kind, closer, line_}); }
  bool Accept(std::string_view text);
  bool Within(Kind kind) const { return !open_.empty() && open_.back().kind == kind; }
  bool Awaits(std::string_view closer) const {
    return !open_.empty() && open_.back().closer == closer;
  }

  std::string_view rest_;  // Of the line.
  int line_ = 0;
  std::vector<Open> open_;
  std::deque<Document> documents_;
  bool in_documents_ = false;
  std::string word_;
  bool at_command_ = true;
  bool at_function_name_ = false;
  bool after_coproc_ = false;
  bool continues_ = false;  // The line ended in a backslash, or in what needs a command after it.
};

}  // namespace gno::shell
