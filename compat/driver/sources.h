// One source file of the program, with the headers of its own that it may include.
#pragma once

#include <absl/status/statusor.h>

#include <deque>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "compat/driver/options.h"
#include "compat/driver/text.h"

namespace gno::compat {

struct Inclusion {
  size_t start;  // Offsets of the '#', and of the end of the file's name.
  size_t end;
  std::string name;
  Words system_names;              // To be tried first.
  std::optional<size_t> own_file;  // Its place among the sources.
};

struct SourceFile {
  std::filesystem::path path;
  absl::StatusOr<Text> text;  // A header that cannot be read matters only if it is included.
  std::vector<Inclusion> inclusions;
};

using Sources = std::deque<SourceFile>;

inline constexpr size_t kLargestSourceMebibytes = 8;

// The first of the results is `source`, which is "-" for standard input. #if is not obeyed.
absl::StatusOr<Sources> ReadSources(const std::string& source, const Options& options);

}  // namespace gno::compat
