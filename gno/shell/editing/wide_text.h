// Bytes to and from the wide characters that libedit edits, with nothing lost either way.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "posix/locale.h"

namespace gno::shell {

// While one exists, the thread uses the environment's character set, or UTF-8 in place of ASCII.
// The functions below need one. The rest of the shell stays in the C locale.
class ScopedCharacterSet {
 public:
  ScopedCharacterSet();
  ScopedCharacterSet(const ScopedCharacterSet&) = delete;
  ScopedCharacterSet& operator=(const ScopedCharacterSet&) = delete;
  ~ScopedCharacterSet();

 private:
  locale_t previous_;
};

struct Decoded {
  wchar_t character = 0;
  size_t length = 0;  // Zero if the bytes are only the start of a character.
};

// A byte that is invalid becomes U+DC00 plus its value, which no valid text holds.
Decoded DecodeFirst(std::string_view bytes);
std::wstring Decode(std::string_view bytes);
std::string Encode(std::wstring_view text);

// With '?' for each character that cannot be shown.
std::wstring Printable(std::string_view bytes);
// The columns that Printable(bytes) takes.
size_t DisplayWidth(std::string_view bytes);

}  // namespace gno::shell
