// regcomp, with the two flags that BSD has and glibc lacks.
#include <regex.h>

#include <cstdlib>
#include <cstring>

#include "compat/runtime/entry.h"

namespace gno::compat {

// As in compat/include/regex.h.
constexpr int kLiteral = 0x100;
constexpr int kEndIsGiven = 0x200;

GNOCC_ENTRY int gnocc_regcomp(regex_t* compiled, const char* pattern, int flags) {
  const size_t length = (flags & kEndIsGiven) != 0
                            ? static_cast<size_t>(compiled->fastmap - pattern)
                            : strlen(pattern);
  auto* const copy = static_cast<char*>(calloc(2, length + 1));
  if (copy == nullptr) return REG_ESPACE;
  char* end = copy;
  for (size_t at = 0; at < length && pattern[at] != '\0'; ++at) {
    if ((flags & kLiteral) != 0 && strchr(".[*^$\\", pattern[at]) != nullptr) *end++ = '\\';
    *end++ = pattern[at];
  }
  const int result = regcomp(compiled, copy, flags & ~(kLiteral | kEndIsGiven));
  free(copy);
  return result;
}

}  // namespace gno::compat
