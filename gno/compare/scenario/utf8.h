// UTF-8, one character at a time.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace gno::compare {

struct Character {
  bool IsControl() const { return code < 0x20 || (code >= 0x7f && code < 0xa0); }

  char32_t code;
  size_t size;
};

// Empty where `text` is empty or does not begin with well-formed UTF-8.
std::optional<Character> FirstCharacter(std::string_view text);

}  // namespace gno::compare
