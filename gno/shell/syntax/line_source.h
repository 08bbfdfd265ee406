// The parser's view of its input: a script, or a line editor.
#pragma once

#include <string>

#include "absl/status/statusor.h"

namespace gno::shell {

// Which prompt a line deserves: PS1 or PS2.
enum class LineKind { kFirst, kContinuation };

// Where the parser gets its input.
class LineSource {
 public:
  LineSource() = default;
  LineSource(const LineSource&) = delete;
  LineSource& operator=(const LineSource&) = delete;
  virtual ~LineSource() = default;

  // Returns the next line with its "\n", which only the last line may lack, or "" at the end of the
  // input. Several lines at once, as from a paste, are fine. An error, such as kCancelled for ^C,
  // abandons the command being read and reaches the parser's caller unchanged.
  virtual absl::StatusOr<std::string> ReadLine(LineKind kind) = 0;
};

}  // namespace gno::shell
