#include "gno/shell/syntax/escapes.h"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>

#include "absl/strings/ascii.h"

namespace gno::shell {
namespace {

constexpr std::string_view kLetters = "abefnrtv\\";
constexpr std::string_view kMeanings = "\a\b\033\f\n\r\t\v\\";

// Takes `skipped` characters and then up to `most` digits; or nothing, if there is no digit.
std::optional<std::uint32_t> TakeNumber(std::string_view& text, std::size_t skipped,
                                        std::size_t most, int base) {
  const std::string_view digits = text.substr(skipped, most);
  std::uint32_t value = 0;
  const char* const end =
      std::from_chars(digits.data(), digits.data() + digits.size(), value, base).ptr;
  if (end == digits.data()) return std::nullopt;
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return value;
}

void AppendUtf8(std::uint32_t code, std::string& output) {
  if (code < 0x80) return output.push_back(static_cast<char>(code));
  int rest = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  output += static_cast<char>((0xFF80U >> rest) | (code >> (6 * rest)));
  while (rest-- > 0) output += static_cast<char>(0x80U | ((code >> (6 * rest)) & 0x3FU));
}

bool TakeDollarQuoteEscape(std::string_view& text, std::string& output) {
  const char first = text.front();
  if (first == 'u' || first == 'U') {
    const std::optional<std::uint32_t> code = TakeNumber(text, 1, first == 'u' ? 4 : 8, 16);
    if (code) AppendUtf8(*code, output);
    return code.has_value();
  }
  if (first == 'c' && text.size() > 1) {
    output += static_cast<char>(absl::ascii_toupper(static_cast<unsigned char>(text[1])) ^ 0x40);
    text.remove_prefix(text.starts_with("c\\\\") ? 3 : 2);
    return true;
  }
  if (first != '\'' && first != '"') return false;
  output += first;
  text.remove_prefix(1);
  return true;
}

}  // namespace

bool TakeEscape(std::string_view& text, EscapeStyle style, std::string& output) {
  const char first = text.empty() ? ' ' : text.front();
  const bool is_echo = style == EscapeStyle::kEcho;
  if (is_echo && first == 'c') return false;
  std::optional<std::uint32_t> byte;
  if (first >= '0' && first <= '7') byte = TakeNumber(text, 0, is_echo && first == '0' ? 4 : 3, 8);
  if (first == 'x' && !is_echo) byte = TakeNumber(text, 1, 2, 16);
  if (byte) {
    output += static_cast<char>(*byte);
  } else if (const std::size_t known = kLetters.find(first); known != std::string_view::npos) {
    output += kMeanings[known];
    text.remove_prefix(1);
  } else if (style != EscapeStyle::kDollarQuotes || text.empty() ||
             !TakeDollarQuoteEscape(text, output)) {
    output += '\\';
  }
  return true;
}

bool AppendUnescaped(std::string_view text, EscapeStyle style, std::string& output) {
  for (;;) {
    const std::size_t backslash = text.find('\\');
    output += text.substr(0, backslash);
    if (backslash == std::string_view::npos) return true;
    text.remove_prefix(backslash + 1);
    if (!TakeEscape(text, style, output)) return false;
  }
}

}  // namespace gno::shell
