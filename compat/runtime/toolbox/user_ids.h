// A user ID names the owner of memory: four bits of kind, four that the owner may use as it likes,
// and eight of serial number.
#pragma once

#include <cstdint>

namespace gno::compat {

inline constexpr std::uint16_t kProgramId = 0x1001;
inline constexpr std::uint16_t kAuxIdBits = 0x0F00;

}  // namespace gno::compat
