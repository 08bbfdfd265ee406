/* Walking a tree of files. */
#ifndef GNO_CC_FTS_H
#define GNO_CC_FTS_H

#include_next <fts.h>

/* Marks a whiteout, which fts_read never returns. */
#define FTS_ISW 4

#endif
