// Reads lines as they come, leaving echo and erasure to the terminal, if there is one.
#pragma once

#include <termios.h>

#include <string_view>

#include "gno/shell/editing/hooks.h"
#include "gno/shell/editing/input.h"
#include "gno/shell/editing/line_reader.h"

namespace gno::shell {

class PlainReader final : public LineReader {
 public:
  PlainReader(const ReaderOptions& options, ReaderHooks& hooks)
      : input_(options.input), output_(options.output), hooks_(hooks) {}

  Line ReadLine(std::string_view prompt) override;

  Input& input() { return input_; }

 private:
  Line Collect(std::string_view prompt, const posix::Result<termios>& modes);
  void Show(std::string_view text) const;

  Input input_;
  posix::Fd output_;
  ReaderHooks& hooks_;
};

}  // namespace gno::shell
