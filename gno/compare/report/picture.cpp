#include "gno/compare/report/picture.h"

#include <algorithm>

#include "absl/strings/str_format.h"
#include "gno/compare/report/markup.h"

namespace gno::compare {

void Picture::Place(const Picture& part, int x, int y) {
  if (part.body.empty()) return;
  body += x == 0 && y == 0
              ? part.body
              : absl::StrFormat("<g transform='translate(%d %d)'>\n%s</g>\n", x, y, part.body);
  width = std::max(width, x + part.width);
  height = std::max(height, y + part.height);
}

std::string Picture::AsSvg(std::string_view title) const {
  return absl::StrFormat(
      "<svg xmlns='http://www.w3.org/2000/svg' role='img' width='%1$d' height='%2$d' "
      "viewBox='0 0 %1$d %2$d' font-family='monospace' font-size='13' fill='%3$s'>\n"
      "<title>%4$s</title>\n<rect width='100%%' height='100%%' fill='#fff'/>\n"
      "<g transform='translate(%5$d %5$d)'>\n%6$s</g>\n</svg>\n",
      width + 2 * kMargin, height + 2 * kMargin, kInk, Escape(title), kMargin, body);
}

int TextWidth(std::string_view text) {
  return kCharacterWidth * static_cast<int>(DisplayWidth(text));
}

std::string Text(int x, int y, std::string_view text, std::string_view attributes) {
  return absl::StrFormat("<text x='%d' y='%d'%s%s>%s</text>\n", x, y, attributes.empty() ? "" : " ",
                         std::string(attributes), Escape(text));
}

Picture TextBlock(std::string_view text, int width, std::string_view attributes) {
  constexpr int kDescent = 4;
  Picture block;
  if (text.empty()) return block;
  for (const std::string& line : Wrap(text, static_cast<size_t>(width / kCharacterWidth))) {
    block.height += kLineHeight;
    block.width = std::max(block.width, TextWidth(line));
    block.body += Text(0, block.height - kDescent, line, attributes);
  }
  return block;
}

}  // namespace gno::compare
