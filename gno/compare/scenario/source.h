// From a file's bytes to clean lines. This is the one place that knows how editors save text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"

namespace gno::compare {

inline constexpr size_t kMostBytes = 1 << 20;
inline constexpr size_t kMostBytesInLine = 1000;

struct SourceLine {
  int number;
  std::string text;  // UTF-8, not blank, with no comment, and no white space but inner spaces.
  // Those above the line and beside it; for the last line, those below it too. Printable UTF-8.
  std::string comment = {};
};

// Adds `more` to a paragraph.
void AppendComment(std::string& comment, std::string_view more);

absl::StatusOr<std::vector<SourceLine>> SplitLines(std::string_view file, std::string_view bytes);

// Reads no further than is needed to tell that a file is too large.
absl::StatusOr<std::string> ReadSource(const std::string& path);

// "FILE:LINE: CAUSE".
absl::Status ErrorAt(std::string_view file, int line, std::string_view cause);

}  // namespace gno::compare
