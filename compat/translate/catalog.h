// A list of names by the header that has them, as in the files compat/include/gno-cc/*.txt:
//
//   # A comment
//   <event.h> EventRecord GetNextEvent
//     FlushEvents
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/strings/str_split.h>

#include <optional>
#include <string>
#include <string_view>

namespace gno::compat {

class Catalog {
 public:
  Catalog() = default;
  explicit Catalog(const std::string& text) {
    std::string header;
    for (const absl::string_view line : absl::StrSplit(text, '\n', absl::SkipEmpty())) {
      if (line[0] == '#') continue;
      for (const absl::string_view word : absl::StrSplit(line, ' ', absl::SkipEmpty())) {
        if (word[0] == '<') header = std::string(word.substr(1, word.size() - 2));
        header_of_.emplace(word, header);
      }
    }
  }

  [[nodiscard]] std::optional<std::string> HeaderOf(std::string_view name) const {
    const auto found = header_of_.find(std::string(name));
    return found != header_of_.end() ? std::optional(found->second) : std::nullopt;
  }

  [[nodiscard]] bool HasHeader(std::string_view header) const {
    return header_of_.contains("<" + std::string(header) + ">");
  }

 private:
  absl::flat_hash_map<std::string, std::string> header_of_;
};

}  // namespace gno::compat
