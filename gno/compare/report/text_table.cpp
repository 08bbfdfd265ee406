#include "gno/compare/report/text_table.h"

#include <algorithm>
#include <cwchar>
#include <numeric>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_split.h"
#include "gno/compare/scenario/utf8.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

constexpr size_t kNarrowestColumn = 2;  // Room for one wide character.

// Takes as many characters as fit, and at least one.
std::string TakePrefix(std::string_view& text, size_t width) {
  std::string prefix;
  while (const std::optional<Character> character = FirstCharacter(text)) {
    const std::string longer = prefix + std::string(text.substr(0, character->size));
    if (!prefix.empty() && DisplayWidth(longer) > width) break;
    prefix = longer;
    text.remove_prefix(character->size);
  }
  return prefix;
}

// Adds `text` to the last line, if it fits there.
bool Extend(std::vector<std::string>& lines, std::string_view separator, const std::string& text,
            size_t width) {
  if (lines.empty() || DisplayWidth(lines.back()) + separator.size() + DisplayWidth(text) > width) {
    return false;
  }
  lines.back().append(separator).append(text);
  return true;
}

std::string Line(std::string text, const TextStyle& style, Emphasis emphasis) {
  constexpr const char* kAttributes[] = {"", "\033[1m", "\033[1;33m", "\033[1;31m"};
  absl::StripTrailingAsciiWhitespace(&text);
  if (!style.colour || emphasis == Emphasis::kNone) return text + "\n";
  return kAttributes[static_cast<size_t>(emphasis)] + text + "\033[0m\n";
}

std::vector<std::string> LinesOf(const TextTable::Items& cell, size_t width) {
  std::vector<std::string> lines;
  for (const std::string& item : cell) {
    if (Extend(lines, "; ", Printable(item), width)) continue;
    // Among several items, the rest of one that is broken stands in.
    const bool hangs =
        cell.size() > 1 && DisplayWidth(item) > width && width > 2 * kNarrowestColumn;
    const size_t first = lines.size();
    for (const auto part : absl::StrSplit(item, '\n')) {
      for (const std::string& line : Wrap(std::string(part), hangs ? width - 1 : width)) {
        lines.push_back(hangs && lines.size() > first ? " " + line : line);
      }
    }
  }
  return lines;
}

}  // namespace

std::string Printable(std::string_view text) {
  std::string printable;
  while (!text.empty()) {
    const std::optional<Character> character = FirstCharacter(text);
    const size_t size = character ? character->size : 1;
    printable += character && !character->IsControl() ? text.substr(0, size) : "?";
    text.remove_prefix(size);
  }
  return printable;
}

size_t DisplayWidth(std::string_view text) {
  size_t width = 0;
  while (const std::optional<Character> character = FirstCharacter(text)) {
    const int columns = wcwidth(static_cast<wchar_t>(character->code));
    width += columns < 0 ? 1 : static_cast<size_t>(columns);
    text.remove_prefix(character->size);
  }
  return width;
}

std::vector<std::string> Wrap(std::string_view text, size_t width) {
  std::vector<std::string> lines;
  for (const std::string& word : SplitWords(Printable(text))) {
    if (Extend(lines, " ", word, width)) continue;
    for (std::string_view rest = word; !rest.empty();) lines.push_back(TakePrefix(rest, width));
  }
  if (lines.empty()) lines.emplace_back();
  return lines;
}

std::string Paragraph(std::string_view text, const TextStyle& style, Emphasis emphasis) {
  std::string paragraph;
  for (const std::string& line : Wrap(text, style.width)) {
    paragraph += Line(line, style, emphasis);
  }
  return paragraph;
}

std::string Comment(std::string_view text, size_t width, size_t indent) {
  constexpr std::string_view kLead = "# ";
  std::string comment;
  if (text.empty()) return comment;
  for (const std::string& line : Wrap(text, width - indent - kLead.size())) {
    comment.append(indent, ' ').append(kLead).append(line).append("\n");
  }
  return comment;
}

TextTable::TextTable(const std::vector<std::string>& headings) {
  std::vector<Items> cells;
  cells.reserve(headings.size());
  for (const std::string& heading : headings) cells.push_back({heading});
  AddRow(std::move(cells), Emphasis::kHeading);
}

void TextTable::AddRow(std::vector<Items> cells, Emphasis emphasis) {
  rows_.push_back({std::move(cells), emphasis, std::exchange(next_comment_, {})});
}

void TextTable::AddComment(std::string text) { next_comment_ = std::move(text); }

std::vector<size_t> TextTable::FitWidths(size_t available) const {
  std::vector<size_t> widths(rows_.front().cells.size());
  for (const Row& row : rows_) {
    for (size_t column = 0; column < widths.size(); ++column) {
      for (const std::string& line : LinesOf(row.cells[column], available)) {
        widths[column] = std::max(widths[column], DisplayWidth(line));
      }
    }
  }
  while (std::reduce(widths.begin(), widths.end()) > available) {
    size_t& widest = *std::ranges::max_element(widths);
    if (widest <= kNarrowestColumn) break;
    --widest;
  }
  return widths;
}

std::string TextTable::Render(const TextStyle& style) const {
  constexpr std::string_view kGap = "  ";
  const size_t gaps = kGap.size() * (rows_.front().cells.size() - 1);
  const std::vector<size_t> widths = FitWidths(style.width - std::min(gaps, style.width));

  std::string table;
  for (const Row& row : rows_) {
    table += Comment(row.comment, style.width, widths.front() + kGap.size());
    std::vector<std::string> lines;
    size_t offset = 0;
    for (size_t column = 0; column < widths.size(); offset += widths[column++] + kGap.size()) {
      const std::vector<std::string> own = LinesOf(row.cells[column], widths[column]);
      lines.resize(std::max(lines.size(), own.size()));
      for (size_t index = 0; index < own.size(); ++index) {
        lines[index].append(offset - DisplayWidth(lines[index]), ' ').append(own[index]);
      }
    }
    for (const std::string& line : lines) table += Line(line, style, row.emphasis);
    if (&row != &rows_.front()) continue;
    std::string rule;
    for (const size_t width : widths) rule.append(width, '-').append(kGap);
    table += Line(rule, style, Emphasis::kNone);
  }
  return table;
}

}  // namespace gno::compare
