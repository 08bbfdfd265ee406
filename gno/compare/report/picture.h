// Pieces of SVG that know their size. All text is monospaced, so its width can be reckoned.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gno::compare {

inline constexpr int kCharacterWidth = 8;
inline constexpr int kLineHeight = 16;
inline constexpr int kMargin = 8;
inline constexpr char kInk[] = "#1b1f24";
inline constexpr char kAlarm[] = "#b3261e";

// Attributes for text.
inline constexpr char kBold[] = "font-weight='bold'";
inline constexpr char kAlarming[] = "fill='#b3261e'";
inline constexpr char kFaint[] = "fill='#767e89'";
inline constexpr char kAside[] = "fill='#1f6140' font-style='italic'";

struct Picture {
  // Grows to hold the part.
  void Place(const Picture& part, int x, int y);
  void AddBelow(const Picture& part, int gap = 0) { Place(part, 0, height + gap); }
  // One <svg> element that needs nothing else, so it also serves as a file.
  std::string AsSvg(std::string_view title) const;

  int width = 0;
  int height = 0;
  std::string body = {};
};

int TextWidth(std::string_view text);
// `y` is the baseline.
std::string Text(int x, int y, std::string_view text, std::string_view attributes = "");
// Wrapped to `width` pixels. Empty text takes no room.
Picture TextBlock(std::string_view text, int width, std::string_view attributes = "");

}  // namespace gno::compare
