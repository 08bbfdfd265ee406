// Where the Text Tools send one of input, output and error. A forked child starts with a copy.
#pragma once

#include <cstdint>

namespace gno::compat {

struct TextChannel {
  bool is_chosen = false;  // Until then, it is the standard descriptor.
  std::uint16_t type = 0;
  std::uint32_t slot = 0;
  std::uint16_t and_mask = 0xFF;
  std::uint16_t or_mask = 0;
  char last = '\0';  // To tell the second half of CR LF.
};

}  // namespace gno::compat
