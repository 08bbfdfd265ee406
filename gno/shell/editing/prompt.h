// Prompts, some of whose bytes take no room on the screen: escape sequences, control characters,
// and whatever stands between \001 and \002, as in Readline.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace gno::shell {

// What to write to a terminal: all but the \001 and \002.
std::string WithoutMarkers(std::string_view prompt);
// What to write where escape sequences are not understood.
std::string VisibleText(std::string_view prompt);

// libedit passes on, unmeasured, what stands between two of these.
inline constexpr wchar_t kLiteralMark = L'\001';

// libedit can draw only a prompt of one row.
struct PromptLayout {
  std::string upper_rows;
  std::wstring last_row;  // In libedit's notation.
  size_t last_row_width = 0;
};

// Needs a ScopedCharacterSet.
PromptLayout LayOutPrompt(std::string_view prompt);

}  // namespace gno::shell
