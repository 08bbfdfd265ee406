#include "compat/driver/text.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_format.h>
#include <absl/strings/str_replace.h>

#include <algorithm>
#include <bit>

namespace gno::compat {
namespace {

constexpr size_t kNone = std::string::npos;

bool IsHigh(char byte) { return !absl::ascii_isascii(static_cast<unsigned char>(byte)); }

bool IsNameByte(char byte) {
  return absl::ascii_isalnum(static_cast<unsigned char>(byte)) || byte == '_' || byte == '$';
}

// DOS 3.3 and Merlin set the high bit of every byte, or of all but spaces.
bool HasHighBitsSet(std::string_view bytes) {
  return std::ranges::all_of(bytes, [](char byte) { return IsHigh(byte) || byte <= ' '; });
}

bool IsUtf8(std::string_view text) {
  int owed = 0;
  for (const char byte : text) {
    const int ones = std::countl_one(static_cast<unsigned char>(byte));
    if ((ones == 1) != (owed > 0) || ones > 4) return false;
    owed = ones > 1 ? ones - 1 : std::max(owed - 1, 0);
  }
  return owed == 0;
}

// Where the literal or `//` comment at `start` ends. An unclosed literal ends with its line.
size_t EndOfPiece(std::string_view text, size_t start, char closer) {
  size_t at = start + 1;
  while (at < text.size() && text[at] != closer && text[at] != '\n')
    at += text[at] == '\\' ? 2U : 1U;
  return at < text.size() && text[at] != '\n' ? at + 1 : std::min(at, text.size());
}

std::string CodeOf(std::string text) {
  for (size_t at = 0; at < text.size();) {
    const std::string_view rest = std::string_view(text).substr(at);
    size_t end = at;
    if (rest.starts_with("/*")) {
      end = std::min(text.find("*/", at + 2), text.size() - 2) + 2;
    } else if (rest.starts_with("//")) {
      end = EndOfPiece(text, at, '\n');
    } else if (rest.starts_with('"') || rest.starts_with('\'')) {
      end = EndOfPiece(text, at, rest[0]);
    } else if (rest.starts_with("\\\n")) {
      end = at + 2;
    }
    std::fill_n(text.data() + at, end - at, ' ');
    at = std::max(end, at + 1);
  }
  return text;
}

// ORCA/C takes some characters for operators, and accented letters in names.
std::string FromMacRoman(char byte) {
  switch (static_cast<unsigned char>(byte)) {
    case 0xad:
      return "!=";
    case 0xb2:
      return "<=";
    case 0xb3:
      return ">=";
    case 0xc7:
      return "<<";
    case 0xc8:
      return ">>";
    case 0xca:
      return " ";
    case 0xd6:
      return "/";
    default:
      return absl::StrFormat("_%02x", static_cast<unsigned char>(byte));
  }
}

// Comments and literals keep their bytes. Elsewhere, ORCA/C takes a control character for a space.
std::string WithPlainCode(const std::string& text) {
  const std::string code = CodeOf(text);
  const bool is_mac_roman = !IsUtf8(text);
  std::string result;
  for (size_t at = 0; at < text.size(); ++at) {
    if (is_mac_roman && IsHigh(code[at])) {
      result += FromMacRoman(code[at]);
    } else {
      const bool is_control = absl::ascii_iscntrl(static_cast<unsigned char>(code[at]));
      result += is_control && code[at] != '\n' && code[at] != '\t' ? ' ' : text[at];
    }
  }
  return result;
}

}  // namespace

Text::Text(std::string contents, bool host_can_list)
    : contents_(std::move(contents)), code_(CodeOf(contents_)), host_can_list_(host_can_list) {}

absl::StatusOr<Text> Text::Decode(std::string bytes) {
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
  // Transfers pad the last block with NUL or ^Z.
  bytes.erase(bytes.find_last_not_of(std::string_view("\0\x1a", 2)) + 1);
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") || bytes.find('\0') < 2) {
    return absl::InvalidArgumentError("this is UTF-16 or not text; save it as ASCII or UTF-8");
  }
  bool host_can_list = !HasHighBitsSet(bytes);
  if (!host_can_list) {
    for (char& byte : bytes) byte &= 0x7f;
  }
  absl::StrReplaceAll({{"\r\n", "\n"}}, &bytes);
  host_can_list = host_can_list && bytes.find('\r') == kNone;
  std::ranges::replace(bytes, '\r', '\n');
  return Text(WithPlainCode(bytes), host_can_list);
}

std::vector<Directive> Text::Directives() const {
  constexpr const char* kBlanks = " \t\f\v";
  std::vector<Directive> found;
  for (size_t line = 0, end = 0; line < code_.size(); line = end + 1) {
    end = std::min(code_.find('\n', line), code_.size());
    const size_t start = code_.find_first_not_of(kBlanks, line);
    if (start >= end || code_[start] != '#') continue;
    const size_t name = std::min(code_.find_first_not_of(kBlanks, start + 1), end);
    size_t arguments = name;
    while (arguments < end && IsNameByte(code_[arguments])) ++arguments;
    found.push_back(
        {std::string_view(code_).substr(name, arguments - name), start, arguments, end});
  }
  return found;
}

std::vector<std::string_view> Text::Names(size_t begin, size_t end) const {
  std::vector<std::string_view> names;
  for (size_t at = begin; at < end; ++at) {
    const size_t start = at;
    while (at < end && IsNameByte(code_[at])) ++at;
    if (at > start) names.push_back(std::string_view(code_).substr(start, at - start));
  }
  return names;
}

}  // namespace gno::compat
