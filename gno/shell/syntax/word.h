// Words, as the parser leaves them for expansion.
#pragma once

#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace gno::shell {

struct CommandList;
struct Word;

// Quoted text is neither split into fields nor matched against file names.
enum class Quoting { kUnquoted, kQuoted };

// Text with its quotes and backslashes already removed. Empty for '' and "".
struct Literal {
  std::string text;
  Quoting quoting = Quoting::kUnquoted;
};

// $name or ${name...}: a variable, a number, or one of @ * # ? - $ !
struct Parameter {
  enum class Form {
    kValue,
    kLength,          // ${#name}
    kDefault,         // ${name-word}
    kAssignDefault,   // ${name=word}
    kRequire,         // ${name?word}
    kAlternative,     // ${name+word}
    kShortestPrefix,  // ${name#word}
    kLongestPrefix,   // ${name##word}
    kShortestSuffix,  // ${name%word}
    kLongestSuffix,   // ${name%%word}
    kInvalid,         // The parser has refused the commands around it.
  };

  std::string name;
  Quoting quoting = Quoting::kUnquoted;
  Form form = Form::kValue;
  bool empty_is_unset = false;                 // The colon of ${name:-word}.
  std::shared_ptr<const Word> word = nullptr;  // Null for kValue and kLength.
};

// $(commands) or `commands`. `commands` is never null, but may hold no command.
struct CommandSubstitution {
  std::shared_ptr<const CommandList> commands;
  Quoting quoting = Quoting::kUnquoted;
};

// $((expression))
struct Arithmetic {
  std::shared_ptr<const Word> expression;
  Quoting quoting = Quoting::kUnquoted;
};

using WordPart = std::variant<Literal, Parameter, CommandSubstitution, Arithmetic>;

struct Word {
  // How much of expansion the word needs. Most need little.
  enum class Shape {
    kAnything,
    kOneField,  // Neither splitting nor globs can touch it.
    kConstant,  // Its one literal is the result.
  };

  // Two neighbouring literals always differ in their quoting.
  std::vector<WordPart> parts;
  Shape shape = Shape::kAnything;
  bool has_tilde = false;  // Unquoted, in one of its own literals.
};

}  // namespace gno::shell
