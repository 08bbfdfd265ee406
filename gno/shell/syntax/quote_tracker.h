// Just enough of the lexer to tell a quoted carriage return from a line end. The lexer itself
// cannot be asked, since it reads lines.
#pragma once

#include <string>

namespace gno::shell {

class QuoteTracker {
 public:
  // Takes the next byte of a line, and returns whether it is in quotes or after a backslash.
  bool Feed(char byte);

 private:
  std::string open_;  // The quotes and parentheses not yet closed; "#" in a comment.
  char previous_ = ' ';
  bool escaped_ = false;
};

}  // namespace gno::shell
