// The manual's pages, as text to test.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace gno::test {

inline std::filesystem::path Root() { return GNO_SOURCE_DIR; }

// The README comes first.
inline std::vector<std::filesystem::path> Pages() {
  std::vector<std::filesystem::path> pages = {Root() / "README.md"};
  for (const auto& entry : std::filesystem::directory_iterator(Root() / "docs")) {
    if (entry.path().extension() == ".md") pages.push_back(entry.path());
  }
  return pages;
}

// Each piece of `text` that lies between `open` and `close`.
inline std::vector<std::string> Between(const std::string& text, const std::string& open,
                                        const std::string& close) {
  std::vector<std::string> pieces;
  for (size_t start = text.find(open); start != std::string::npos; start = text.find(open, start)) {
    start += open.size();
    pieces.push_back(text.substr(start, text.find(close, start) - start));
  }
  return pieces;
}

}  // namespace gno::test
