// The syntax tree of gnosh's language. The parser builds it; expansion and execution only read it.
//
// Sequences are vectors, never chains, so a walk recurses only where the source nests, and that is
// bounded by kMaxNesting.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "gno/shell/syntax/word.h"

namespace gno::shell {

struct Command;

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

// name=value
struct Assignment {
  std::string name;
  Word value;
};

enum class RedirectionKind {
  kRead,          // n<file
  kWrite,         // n>file
  kAppend,        // n>>file
  kDuplicate,     // n<&m, n>&m, n<&- and n>&-
  kOverwrite,     // n>|file
  kReadWrite,     // n<>file
  kHereDocument,  // n<<end and n<<-end
};

struct Redirection {
  RedirectionKind kind = RedirectionKind::kRead;
  int descriptor = 0;  // 0 to 9, with the operator's default filled in.
  // Never null. For kHereDocument it is the body. For kDuplicate it must expand to one digit or to
  // "-", which the parser checks only for a word with no expansion in it.
  std::shared_ptr<const Word> target;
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

struct CaseClause {
  struct Arm {
    std::vector<Word> patterns;
    CommandList body;
    bool falls_through = false;  // It ends in ";&".
  };

  Word subject;
  std::vector<Arm> arms;
};

// name() body
struct FunctionDefinition {
  std::string name;
  std::shared_ptr<const Command> body;
};

// Stands for a branch or a function's body that holds another shell's syntax. A portable script
// never gets there.
struct Refused {
  std::string message;  // As the parser's errors read.
};

struct Command {
  std::variant<SimpleCommand, Subshell, BraceGroup, IfClause, ConditionLoop, ForLoop, CaseClause,
               FunctionDefinition, Refused>
      body;
  std::vector<Redirection> redirections;  // In the order written.
  int line = 0;
};

}  // namespace gno::shell
