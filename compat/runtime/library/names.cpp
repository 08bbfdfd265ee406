// The tables that name signals and errors, by the host's numbers.
#include <cctype>
#include <cerrno>
#include <cstring>

#include "compat/runtime/process/process.h"

namespace {

constexpr int kErrorCount = EHWPOISON + 1;

}  // namespace

extern "C" {
const char* gnocc_sys_signame[gno::compat::kSignalCount];
const char* gnocc_sys_siglist[gno::compat::kSignalCount];
const char* gnocc_sys_errlist[kErrorCount];
extern const int gnocc_sys_nerr = kErrorCount;
}

namespace gno::compat {
namespace {

__attribute__((constructor)) void FillTables() {
  static char names[kSignalCount][sizeof "vtalrm"];
  gnocc_sys_signame[0] = gnocc_sys_siglist[0] = "Signal 0";
  for (int number = 1; number < kSignalCount; ++number) {
    const char* const upper = sigabbrev_np(number);
    for (size_t at = 0; upper[at] != '\0' && at + 1 < sizeof names[number]; ++at) {
      names[number][at] = static_cast<char>(tolower(upper[at]));
    }
    gnocc_sys_signame[number] = names[number];
    gnocc_sys_siglist[number] = sigdescr_np(number);
  }
  gnocc_sys_signame[SIGIO] = "io";
  gnocc_sys_signame[SIGSTKFLT] = "emt";
  gnocc_sys_signame[SIGPWR] = "info";

  for (int number = 0; number < kErrorCount; ++number) {
    const char* const text = strerrordesc_np(number);
    gnocc_sys_errlist[number] = text != nullptr ? text : "Unknown error";
  }
}

}  // namespace
}  // namespace gno::compat
