#include "gno/shell/editing/wide_text.h"

#include <climits>
#include <cwchar>

namespace gno::shell {
namespace {

constexpr wchar_t kFirstRawByte = 0xDC00;

locale_t ChooseLocale() {
  if (const locale_t users = newlocale(LC_CTYPE_MASK, "", nullptr)) {
    if (std::string_view(nl_langinfo_l(CODESET, users)) != "ANSI_X3.4-1968") return users;
    freelocale(users);
  }
  // If even this is missing, uselocale takes the null for "no change".
  return newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
}

Decoded RawByte(char byte) { return {kFirstRawByte + static_cast<unsigned char>(byte), 1}; }

}  // namespace

ScopedCharacterSet::ScopedCharacterSet() {
  static const locale_t kLocale = ChooseLocale();
  previous_ = uselocale(kLocale);
}

ScopedCharacterSet::~ScopedCharacterSet() { uselocale(previous_); }

Decoded DecodeFirst(std::string_view bytes) {
  if (static_cast<unsigned char>(bytes.front()) < 0x80) return {bytes.front(), 1};
  constexpr auto kInvalid = static_cast<size_t>(-1);
  constexpr auto kIncomplete = static_cast<size_t>(-2);
  std::mbstate_t state{};
  wchar_t character = 0;
  const size_t length = std::mbrtowc(&character, bytes.data(), bytes.size(), &state);
  if (length == kIncomplete) return {};
  // libedit would take U+0080 to U+009F for commands.
  if (length == kInvalid || character < 0xA0) return RawByte(bytes.front());
  return {character, length};
}

std::wstring Decode(std::string_view bytes) {
  std::wstring text;
  while (!bytes.empty()) {
    Decoded first = DecodeFirst(bytes);
    if (first.length == 0) first = RawByte(bytes.front());
    text += first.character;
    bytes.remove_prefix(first.length);
  }
  return text;
}

std::string Encode(std::wstring_view text) {
  std::string bytes;
  for (const wchar_t character : text) {
    if (character >= kFirstRawByte && character <= kFirstRawByte + UCHAR_MAX) {
      bytes += static_cast<char>(character - kFirstRawByte);
      continue;
    }
    char encoded[MB_LEN_MAX];
    std::mbstate_t state{};
    const size_t length = std::wcrtomb(encoded, character, &state);
    // Changing a letter's case can leave the character set.
    bytes += length <= sizeof encoded ? std::string_view(encoded, length) : "?";
  }
  return bytes;
}

std::wstring Printable(std::string_view bytes) {
  std::wstring text = Decode(bytes);
  for (wchar_t& character : text) {
    if (character == L'\0' || wcwidth(character) < 0) character = L'?';
  }
  return text;
}

size_t DisplayWidth(std::string_view bytes) {
  const std::wstring text = Printable(bytes);
  return static_cast<size_t>(wcswidth(text.data(), text.size()));
}

}  // namespace gno::shell
