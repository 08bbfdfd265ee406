#include "gno/shell/editing/history_format.h"

#include <algorithm>
#include <charconv>

#include "gno/shell/editing/terminal_keys.h"

namespace gno::shell {
namespace {

constexpr std::string_view kHeaderStart = "#gnosh history ";
constexpr std::string_view kEscapedMark = "#: ";
constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

bool NeedsEscape(char byte) { return IsControl(byte) && byte != '\t'; }

std::string_view TakeLine(std::string_view& text) {
  if (text.starts_with(kByteOrderMark)) text.remove_prefix(kByteOrderMark.size());
  const auto ends_line = [](char byte) { return byte == '\n' || byte == '\r'; };
  const std::string_view line(text.begin(), std::ranges::find_if(text, ends_line));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

// Takes one byte or one escape. A backslash that starts no escape stands for itself.
char TakeUnescaped(std::string_view& text) {
  char byte = text.front();
  size_t length = 1;
  if (text.starts_with("\\n") || text.starts_with("\\\\")) {
    if (text[1] == 'n') byte = '\n';
    length = 2;
  } else if (text.starts_with("\\x") && text.size() >= 4) {
    unsigned char value = 0;
    if (std::from_chars(text.data() + 2, text.data() + 4, value, 16).ptr == text.data() + 4) {
      byte = static_cast<char>(value);
      length = 4;
    }
  }
  text.remove_prefix(length);
  return byte;
}

}  // namespace

std::string FormatHistoryEntry(std::string_view entry) {
  if (std::ranges::none_of(entry, NeedsEscape) && !entry.starts_with(kEscapedMark) &&
      !entry.starts_with(kHeaderStart) && !entry.starts_with(kByteOrderMark)) {
    return std::string(entry) + '\n';
  }
  std::string line(kEscapedMark);
  for (const char byte : entry) {
    if (byte == '\n' || byte == '\\') {
      line += byte == '\n' ? "\\n" : "\\\\";
    } else if (NeedsEscape(byte)) {
      constexpr std::string_view kDigits = "0123456789abcdef";
      const auto value = static_cast<unsigned char>(byte);
      line += {'\\', 'x', kDigits[value / 16], kDigits[value % 16]};
    } else {
      line += byte;
    }
  }
  return line + '\n';
}

std::optional<std::string> FindForeignFormat(std::string_view contents) {
  const std::string_view first = TakeLine(contents);
  if (first.starts_with("\xFF\xFE") || first.starts_with("\xFE\xFF") ||
      first.substr(0, 2).find('\0') != std::string_view::npos) {
    return "it is in UTF-16; save it as UTF-8";
  }
  if (!first.starts_with(kHeaderStart)) return std::nullopt;
  std::string_view version = first.substr(kHeaderStart.size());
  version = version.substr(0, version.find_first_of(" \t"));
  if (version == "1") return std::nullopt;
  return "it is in format " + std::string(version) + ", and this gnosh knows only format 1";
}

void ForEachHistoryEntry(std::string_view contents,
                         const std::function<void(std::string_view)>& visit) {
  while (!contents.empty()) {
    std::string_view line = TakeLine(contents);
    if (IsBlank(line) || line.starts_with(kHeaderStart)) continue;
    if (!line.starts_with(kEscapedMark)) {
      visit(line);
      continue;
    }
    line.remove_prefix(kEscapedMark.size());
    std::string entry;
    while (!line.empty()) entry += TakeUnescaped(line);
    if (!IsBlank(entry)) visit(entry);
  }
}

bool IsBlank(std::string_view entry) {
  return entry.find_first_not_of(" \t\n") == std::string_view::npos;
}

}  // namespace gno::shell
