// Small calls of GNO's that the host has under another name, or not at all.
#include <sys/select.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "compat/runtime/entry.h"

extern "C" {
// How the last Toolbox call went. Only kernStatus and kernVersion can be made, and they succeed.
__attribute__((weak)) int _toolErr = 0;
}

namespace gno::compat {

constexpr int kKernelVersion = 0x0206;

GNOCC_ENTRY int gnocc_needsgno() { return 1; }

GNOCC_ENTRY int gnocc_kernStatus() {
  _toolErr = 0;
  return 1;
}

GNOCC_ENTRY int gnocc_kernVersion() {
  _toolErr = 0;
  return kKernelVersion;
}

GNOCC_ENTRY int gnocc_toolerror() { return _toolErr; }

GNOCC_ENTRY const char* gnocc_shellid() { return "BYTEWRKS"; }

GNOCC_ENTRY char* gnocc___prognameGS() { return program_invocation_short_name; }

// Before 2.0, programs called this to set stdio up. The host has done that already.
GNOCC_ENTRY int gnocc__INITGNOSTDIO() { return 0; }

// Programs pass this to select, and close every descriptor below it. The host may allow a billion.
GNOCC_ENTRY int gnocc_getdtablesize() { return std::min(getdtablesize(), FD_SETSIZE); }

GNOCC_ENTRY int gnocc_setruid(uid_t user) { return setreuid(user, static_cast<uid_t>(-1)); }

GNOCC_ENTRY int gnocc_setrgid(gid_t group) { return setregid(group, static_cast<gid_t>(-1)); }

// Programs scale by ORCA/C's RAND_MAX as a number, and keep the result in 16 bits.
GNOCC_ENTRY int gnocc_rand() { return rand() >> 16; }

}  // namespace gno::compat
