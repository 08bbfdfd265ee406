// Keys, as a terminal sends them.
#pragma once

#include <termios.h>
#include <unistd.h>

#include <cstddef>

namespace gno::shell {

constexpr char Control(char letter) { return static_cast<char>(letter ^ 0x40); }

inline constexpr char kEscape = Control('[');

constexpr bool IsControl(char byte) {
  return static_cast<unsigned char>(byte) < ' ' || byte == Control('?');
}

// Whether stty has given `byte` this role, such as VERASE.
inline bool IsKey(const termios& modes, size_t role, char byte) {
  return modes.c_cc[role] != _POSIX_VDISABLE && modes.c_cc[role] == static_cast<cc_t>(byte);
}

}  // namespace gno::shell
