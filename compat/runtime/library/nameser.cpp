// Reading the numbers of a name server's packet, which have their high byte first.
#include <cstdint>

#include "compat/runtime/entry.h"

namespace gno::compat {

GNOCC_ENTRY uint16_t gnocc__getshort(const unsigned char* bytes) {
  return static_cast<uint16_t>(bytes[0] << 8 | bytes[1]);
}

GNOCC_ENTRY uint32_t gnocc__getlong(const unsigned char* bytes) {
  uint32_t number = 0;
  for (int at = 0; at < 4; ++at) number = number << 8 | bytes[at];
  return number;
}

}  // namespace gno::compat
