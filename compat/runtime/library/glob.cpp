// glob, on the glob_t of compat/include/glob.h.
#include <glob.h>

#include "compat/runtime/entry.h"

namespace gno::compat {

struct GlobResult {
  glob_t host;
  int (*on_error)(const char*, int);
};

GNOCC_ENTRY int gnocc_glob(const char* pattern, int flags, int (*on_error)(const char*, int),
                           GlobResult* result) {
  result->on_error = on_error;
  return glob(pattern, flags, on_error, &result->host);
}

}  // namespace gno::compat
