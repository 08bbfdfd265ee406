/* Expanding patterns. The host always lets a backslash quote. */
#ifndef GNO_CC_GLOB_H
#define GNO_CC_GLOB_H

#include_next <glob.h>

#define GLOB_QUOTE 0
#define GLOB_ABEND GLOB_ABORTED
#define gl_matchc gl_pathc

#endif
