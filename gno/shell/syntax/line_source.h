// The parser's view of its input: a script, or a line editor.
#pragma once

#include <string>
#include <string_view>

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

// Text that the shell has made or read already, as for `eval`. It must outlive the source.
class TextSource final : public LineSource {
 public:
  explicit TextSource(std::string_view text) : text_(text) {}

  absl::StatusOr<std::string> ReadLine(LineKind /*kind*/) override {
    const std::size_t end = text_.find('\n');
    const std::string_view line = end == std::string_view::npos ? text_ : text_.substr(0, end + 1);
    text_.remove_prefix(line.size());
    return std::string(line);
  }

 private:
  std::string_view text_;
};

}  // namespace gno::shell
