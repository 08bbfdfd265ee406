// Turns a script's bytes into lines, whatever saved it.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "gno/shell/syntax/line_source.h"

namespace gno::shell {

// The first line end outside quotes settles the script's convention. So a CR inside quotes is data
// in an LF or CRLF script, and nothing is read beyond the first command to find that out.
class ScriptSource : public LineSource {
 public:
  absl::StatusOr<std::string> ReadLine(LineKind kind) override;

 protected:
  // Forgets the bytes that ReadMore gave and no line has used. Returns how many.
  std::size_t DropUnusedBytes();

 private:
  enum class LineEnd { kUnknown, kLf, kCrLf, kCr };

  // At least one byte, or none at the end of the input.
  virtual absl::StatusOr<std::string> ReadMore() = 0;
  // The first byte that ReadMore will give, if that can be known without waiting.
  virtual std::optional<char> PeekAtMore() = 0;

  std::string ReadFirstLine();
  std::string ReadLaterLine();
  void SkipRestOfLine();
  bool EndsLine(char byte) const;
  void RefuseWideEncoding(std::string start);

  // Gives nullopt at the end of the input, and after an error, which is left in `status_`.
  std::optional<char> Take();
  std::optional<char> Peek();

  std::string bytes_;
  std::size_t used_ = 0;
  absl::Status status_;
  LineEnd line_end_ = LineEnd::kUnknown;
  bool after_cr_ = false;      // An LF that comes next belongs to the line before.
  bool line_cut_off_ = false;  // Reading stopped within a line that is being refused.
};

}  // namespace gno::shell
