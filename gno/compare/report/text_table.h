// Tables and paragraphs that fit a terminal.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gno::compare {

inline constexpr size_t kNarrowestText = 40;
inline constexpr size_t kWidestText = 1000;

struct TextStyle {
  size_t width = 80;
  bool colour = false;
};

enum class Emphasis { kNone, kHeading, kDifference, kFailure };

// Replaces control characters, and bytes that are not UTF-8, with '?'. A file's name may have both.
std::string Printable(std::string_view text);
size_t DisplayWidth(std::string_view text);

// Breaks at spaces, and inside a word only where that is wider than a line.
std::vector<std::string> Wrap(std::string_view text, size_t width);
std::string Paragraph(std::string_view text, const TextStyle& style,
                      Emphasis emphasis = Emphasis::kNone);
// Each line begins with "# ".
std::string Comment(std::string_view text, size_t width, size_t indent = 0);

class TextTable {
 public:
  using Items = std::vector<std::string>;  // A cell. Its items are set apart by semicolons.

  explicit TextTable(const std::vector<std::string>& headings);
  void AddRow(std::vector<Items> cells, Emphasis emphasis = Emphasis::kNone);
  // A comment above the next row, across all its columns but the first.
  void AddComment(std::string text);
  // The widest columns give way first.
  std::string Render(const TextStyle& style) const;

 private:
  struct Row {
    std::vector<Items> cells;
    Emphasis emphasis;
    std::string comment;
  };

  std::vector<size_t> FitWidths(size_t available) const;

  std::vector<Row> rows_;
  std::string next_comment_;
};

}  // namespace gno::compare
