// Text that is safe to send to a terminal, whatever a file was named.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace gno::shell {

// Gives `show` each piece of `text`, with control characters other than tab and newline as "^[" and
// the like. It allocates nothing.
template <typename Show>
void ShowVisibly(std::string_view text, Show show) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    auto byte = static_cast<unsigned char>(text[i]);
    // U+0080 to U+009F are controls too.
    if (byte == 0xC2 && i + 1 < text.size() && (text[i + 1] & 0xE0) == 0x80) {
      show("M-");
      byte = static_cast<unsigned char>(text[++i] & 0x1F);
    } else if ((byte >= ' ' && byte != 0x7F) || byte == '\t' || byte == '\n') {
      show(text.substr(i, 1));
      continue;
    }
    const char caret[] = {'^', static_cast<char>(byte ^ 0x40)};
    show(std::string_view(caret, 2));
  }
}

inline std::string Visible(std::string_view text) {
  std::string shown;
  ShowVisibly(text, [&shown](std::string_view piece) { shown += piece; });
  return shown;
}

}  // namespace gno::shell
