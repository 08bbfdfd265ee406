// The shell's input, without blocking and a byte at a time: neither a terminal nor a pipe can take
// back what was read past the end of a line.
#pragma once

#include <cstddef>
#include <optional>

#include "gno/shell/editing/line_reader.h"
#include "posix/fd.h"

namespace gno::shell {

class Input {
 public:
  // With neither member set, nothing is waiting.
  struct Item {
    std::optional<char> byte = {};
    std::optional<Line> end = {};
  };

  explicit Input(posix::Fd fd);

  posix::Fd fd() const { return nonblocking_.valid() ? nonblocking_.get() : shared_; }
  Item Next();

 private:
  bool WouldBlock();
  Item ExplainEmptyRead() const;

  posix::Fd shared_;
  posix::UniqueFd nonblocking_;
  // Bytes of this line that `shared_` is known to hold.
  size_t known_waiting_ = 0;
};

// The outcome for an error from the input.
Line LineFromError(posix::Error error);

}  // namespace gno::shell
