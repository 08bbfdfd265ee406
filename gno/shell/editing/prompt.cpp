#include "gno/shell/editing/prompt.h"

#include <algorithm>
#include <cwchar>
#include <vector>

#include "gno/shell/editing/terminal_keys.h"
#include "gno/shell/editing/wide_text.h"

namespace gno::shell {
namespace {

constexpr char kBeginHidden = '\001';
constexpr char kEndHidden = '\002';

bool IsHidden(char byte) { return IsControl(byte) && byte != '\n' && byte != '\t'; }

// The length of `text` through the first byte from `start` on that is `lowest` or above.
size_t ThroughFinalByte(std::string_view text, size_t start, char lowest) {
  while (start < text.size() && text[start] >= ' ' && text[start] < lowest) ++start;
  return start + 1;
}

// The three shapes of ECMA-48: a control sequence, a control string, and a short sequence.
size_t EscapeLength(std::string_view text) {
  if (text.size() < 2) return 1;
  if (text[1] == '[') return ThroughFinalByte(text, 2, '@');
  if (std::string_view("]P_^k").find(text[1]) == std::string_view::npos) {
    return ThroughFinalByte(text, 1, '0');
  }
  const size_t end = text.find_first_of("\a\033", 2);
  if (end == std::string_view::npos) return text.size();
  return text[end] == kEscape ? end + 2 : end + 1;
}

// Takes from `text` its leading run of visible bytes, or one hidden item.
std::string_view TakePiece(std::string_view& text) {
  size_t length = 1;
  if (text.front() == kEscape) {
    length = EscapeLength(text);
  } else if (text.front() == kBeginHidden && text.find(kEndHidden) != std::string_view::npos) {
    length = text.find(kEndHidden) + 1;
  } else if (!IsHidden(text.front())) {
    length = static_cast<size_t>(std::find_if(text.begin(), text.end(), IsHidden) - text.begin());
  }
  const std::string_view piece = text.substr(0, length);
  text.remove_prefix(piece.size());
  return piece;
}

size_t LastRowStart(std::string_view prompt) {
  size_t start = 0;
  for (std::string_view rest = prompt; !rest.empty();) {
    const size_t offset = prompt.size() - rest.size();
    const size_t newline = TakePiece(rest).rfind('\n');
    if (newline != std::string_view::npos) start = offset + newline + 1;
  }
  return start;
}

// One character on the screen, and what is sent just before it.
struct Cell {
  std::wstring hidden;
  wchar_t character;
};

std::vector<Cell> SplitIntoCells(std::string_view row, size_t& width) {
  constexpr size_t kTabWidth = 8;
  std::vector<Cell> cells;
  std::wstring hidden;
  const auto add = [&](wchar_t character) {
    // libedit drops a character of no width, unless it is hidden.
    const int columns = wcwidth(character);
    if (columns == 0) return hidden.push_back(character);
    cells.push_back({std::move(hidden), columns < 0 ? L'?' : character});
    hidden.clear();
    width += static_cast<size_t>(std::max(columns, 1));
  };
  while (!row.empty()) {
    const std::string_view piece = TakePiece(row);
    if (IsHidden(piece.front())) {
      hidden += Decode(WithoutMarkers(piece));
      continue;
    }
    for (const wchar_t character : Decode(piece)) {
      add(character == L'\t' ? L' ' : character);
      while (character == L'\t' && width % kTabWidth != 0) add(L' ');
    }
  }
  // libedit also drops hidden text that ends the prompt, which would leave a colour switched on.
  if (!cells.empty()) cells.back().hidden += hidden;
  return cells;
}

}  // namespace

std::string WithoutMarkers(std::string_view prompt) {
  std::string text(prompt);
  std::erase_if(text, [](char byte) { return byte == kBeginHidden || byte == kEndHidden; });
  return text;
}

std::string VisibleText(std::string_view prompt) {
  std::string text;
  while (!prompt.empty()) {
    const std::string_view piece = TakePiece(prompt);
    if (!IsHidden(piece.front())) text += piece;
  }
  return text;
}

PromptLayout LayOutPrompt(std::string_view prompt) {
  const size_t start = LastRowStart(prompt);
  PromptLayout layout;
  layout.upper_rows = WithoutMarkers(prompt.substr(0, start));
  for (const Cell& cell : SplitIntoCells(prompt.substr(start), layout.last_row_width)) {
    if (!cell.hidden.empty()) layout.last_row += kLiteralMark + cell.hidden + kLiteralMark;
    layout.last_row += cell.character;
  }
  return layout;
}

}  // namespace gno::shell
