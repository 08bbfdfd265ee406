/* Setting a file's times, by any of GNO's names for it. */
#ifndef GNO_CC_UTIME_H
#define GNO_CC_UTIME_H

#include_next <utime.h>

GNOCC_CALL(int, utime, (const char*, const struct utimbuf*));

#endif
