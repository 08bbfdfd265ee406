// The syntax tree of gnosh's language. The parser builds it; expansion and execution only read it.
//
// Sequences are vectors, never chains, so a walk recurses only where the source nests, and that is
// bounded by kMaxNesting.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace gno::shell {

struct Command;
struct CommandList;

// A stretch of the input as it was typed. The nodes of one complete command share one copy of its
// text.
class SourceText {
 public:
  SourceText() = default;
  SourceText(std::shared_ptr<const std::string> whole, std::size_t begin, std::size_t end)
      : whole_(std::move(whole)), begin_(begin), end_(end) {}

  std::string_view view() const {
    if (whole_ == nullptr) return {};
    return std::string_view(*whole_).substr(begin_, end_ - begin_);
  }

 private:
  std::shared_ptr<const std::string> whole_;
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
};

// Quoted text is neither split into fields nor matched against file names.
enum class Quoting { kUnquoted, kQuoted };

// Text with its quotes and backslashes already removed. Empty for '' and "".
struct Literal {
  std::string text;
  Quoting quoting = Quoting::kUnquoted;
};

// $name or ${name}: a variable, a number, or one of @ * # ? - $ !
struct Parameter {
  std::string name;
  Quoting quoting = Quoting::kUnquoted;
};

// $(commands). `commands` is never null, but may hold no command.
struct CommandSubstitution {
  std::shared_ptr<const CommandList> commands;
  Quoting quoting = Quoting::kUnquoted;
};

using WordPart = std::variant<Literal, Parameter, CommandSubstitution>;

struct Word {
  // Two neighbouring literals always differ in their quoting.
  std::vector<WordPart> parts;
};

// name=value
struct Assignment {
  std::string name;
  Word value;
};

enum class RedirectionKind {
  kRead,       // n<file
  kWrite,      // n>file
  kAppend,     // n>>file
  kDuplicate,  // n<&m, n>&m, n<&- and n>&-
};

struct Redirection {
  RedirectionKind kind = RedirectionKind::kRead;
  int descriptor = 0;  // 0 to 9, with the operator's default filled in.
  // For kDuplicate it must expand to one digit or to "-". The parser checks that only for a word
  // with no expansion in it.
  Word target;
};

// [!] command | command ...
struct Pipeline {
  std::vector<Command> commands;  // At least one.
  bool negated = false;
  int line = 0;
  SourceText text;
};

enum class Connector { kAnd, kOr };

// pipeline && pipeline || pipeline ... [&]
struct AndOrList {
  struct Link {
    Connector connector = Connector::kAnd;
    Pipeline pipeline;
  };

  Pipeline first;
  std::vector<Link> rest;
  bool background = false;
  SourceText text;  // Without the final "&" or ";".
};

// And-or lists, separated by ";", "&" or line ends.
struct CommandList {
  std::vector<AndOrList> items;
};

// Both members are empty in a command of redirections alone.
struct SimpleCommand {
  std::vector<Assignment> assignments;
  std::vector<Word> words;
};

// ( body )
struct Subshell {
  CommandList body;
};

// { body; }
struct BraceGroup {
  CommandList body;
};

struct IfClause {
  struct Branch {
    CommandList condition;
    CommandList body;
  };

  std::vector<Branch> branches;  // The "if", then each "elif".
  CommandList otherwise;         // Empty when there is no "else".
};

enum class LoopKind { kWhile, kUntil };

struct ConditionLoop {
  LoopKind kind = LoopKind::kWhile;
  CommandList condition;
  CommandList body;
};

struct ForLoop {
  std::string variable;
  std::vector<Word> words;  // The one word "$@" when there is no "in".
  CommandList body;
};

struct Command {
  std::variant<SimpleCommand, Subshell, BraceGroup, IfClause, ConditionLoop, ForLoop> body;
  std::vector<Redirection> redirections;  // In the order written.
  int line = 0;
};

}  // namespace gno::shell
