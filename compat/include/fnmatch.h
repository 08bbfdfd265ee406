/* Matching names. The host has BSD's flags, but shows them only on request. */
#ifndef GNO_CC_FNMATCH_H
#define GNO_CC_FNMATCH_H

#include_next <fnmatch.h>

#undef FNM_LEADING_DIR
#undef FNM_CASEFOLD
#define FNM_LEADING_DIR (1 << 3)
#define FNM_CASEFOLD (1 << 4)
#define FNM_IGNORECASE FNM_CASEFOLD

#endif
