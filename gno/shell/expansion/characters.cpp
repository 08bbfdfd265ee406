#include "gno/shell/expansion/characters.h"

#include <algorithm>
#include <clocale>
#include <cwctype>

#include "absl/strings/ascii.h"

namespace gno::shell {
namespace {

bool IsAscii(char c) { return static_cast<unsigned char>(c) < 0x80; }

// Null if the host has none. Its name differs from host to host.
locale_t Utf8Locale() {
  static const locale_t kLocale = [] {
    const locale_t usual = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return usual != nullptr ? usual : newlocale(LC_CTYPE_MASK, "en_US.UTF-8", nullptr);
  }();
  return kLocale;
}

}  // namespace

Charset CharsetOf(const Variables& variables) {
  for (const std::string_view name : {"LC_ALL", "LC_CTYPE", "LANG"}) {
    std::string locale(variables.Get(name).value_or(""));
    if (locale.empty()) continue;
    absl::AsciiStrToLower(&locale);
    std::erase(locale, '-');
    return locale.find("utf8") != std::string::npos ? Charset::kUtf8 : Charset::kBytes;
  }
  return Charset::kBytes;
}

Charset CharsetFor(std::string_view text, const Variables& variables) {
  return std::ranges::all_of(text, IsAscii) ? Charset::kBytes : CharsetOf(variables);
}

Character FirstMultibyteCharacter(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  const Character invalid{char32_t{0xDC00} + lead, 1};
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length) return invalid;
  char32_t code = lead & (0x7FU >> length);
  for (const char c : text.substr(1, length - 1)) {
    const auto byte = static_cast<unsigned char>(c);
    if ((byte & 0xC0U) != 0x80U) return invalid;
    code = code << 6 | (byte & 0x3FU);
  }
  return {code, length};
}

std::size_t CountCharacters(std::string_view text, Charset charset) {
  if (charset == Charset::kBytes) return text.size();
  std::size_t count = 0;
  for (; !text.empty(); ++count) text.remove_prefix(FirstCharacter(text, charset).length);
  return count;
}

bool IsInClass(char32_t code, const std::string& name, Charset charset) {
  const auto wide = static_cast<wint_t>(code);
  if (code < 0x80) return std::iswctype(wide, std::wctype(name.c_str())) != 0;
  if (charset == Charset::kBytes || Utf8Locale() == nullptr) return false;
  const locale_t before = uselocale(Utf8Locale());
  const bool member = std::iswctype(wide, std::wctype(name.c_str())) != 0;
  uselocale(before);
  return member;
}

Separators::Separators(const Variables& variables)
    : ifs_(variables.Get("IFS").value_or(kDefaultIfs)), charset_(CharsetFor(ifs_, variables)) {
  for (std::string_view rest = ifs_; !rest.empty();) {
    first_bytes_[static_cast<unsigned char>(rest.front())] = true;
    rest.remove_prefix(FirstCharacter(rest, charset_).length);
  }
}

std::string_view Separators::first() const {
  return std::string_view(ifs_).substr(0, ifs_.empty() ? 0 : FirstCharacter(ifs_, charset_).length);
}

std::size_t Separators::MultibyteLengthAt(std::string_view text) const {
  const std::size_t length = FirstCharacter(text, charset_).length;
  return ifs_.find(text.substr(0, length)) == std::string::npos ? 0 : length;
}

}  // namespace gno::shell
