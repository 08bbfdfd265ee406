// What counts as one character, in patterns, in lengths and in IFS.
#pragma once

#include <bitset>
#include <cstddef>
#include <string>
#include <string_view>

#include "gno/shell/expansion/variables.h"

namespace gno::shell {

enum class Charset { kBytes, kUtf8 };

// By the shell's own LC_ALL, LC_CTYPE and LANG.
Charset CharsetOf(const Variables& variables);
// The same, but quicker where `text` is ASCII and so it makes no difference.
Charset CharsetFor(std::string_view text, const Variables& variables);

struct Character {
  char32_t code;
  std::size_t length;
};

// A byte that starts no valid character counts as one, with a code that no valid one has.
Character FirstMultibyteCharacter(std::string_view text);
// `text` is not empty.
inline Character FirstCharacter(std::string_view text, Charset charset) {
  const auto byte = static_cast<unsigned char>(text.front());
  if (byte < 0x80 || charset == Charset::kBytes) return {byte, 1};
  return FirstMultibyteCharacter(text);
}

std::size_t CountCharacters(std::string_view text, Charset charset);

// For a class such as "alpha". False if there is no such class.
bool IsInClass(char32_t code, const std::string& name, Charset charset);

// The characters of IFS.
class Separators {
 public:
  explicit Separators(const Variables& variables);

  // What joins the parameters in "$*".
  std::string_view first() const;
  // The length of the separator that `text` starts with, or 0. `text` is not empty.
  std::size_t LengthAt(std::string_view text) const {
    if (!first_bytes_[static_cast<unsigned char>(text.front())]) return 0;
    return charset_ == Charset::kBytes ? 1 : MultibyteLengthAt(text);
  }
  // Separators of this kind run together, and never make an empty field.
  static bool IsWhite(char c) { return c == ' ' || c == '\t' || c == '\n'; }

 private:
  std::size_t MultibyteLengthAt(std::string_view text) const;

  std::string ifs_;
  Charset charset_;
  std::bitset<256> first_bytes_;
};

}  // namespace gno::shell
