/* The part of <gno/contrib.h> that works on GS/OS's files. Results last until the next call. */
#ifndef GNO_CC_COPY_FILE_H
#define GNO_CC_COPY_FILE_H

#include "iigs_types.h"

#define LC_COPY_DATA 0x0001
#define LC_COPY_REZ 0x0002
#define LC_COPY_KEEPBUF 0x0004
#define LC_COPY_BACKUP 0x0008
#define LC_COPY_FORKS_MASK (LC_COPY_DATA | LC_COPY_REZ)

#ifndef __cplusplus
char* LC_CopyFile(const char*, const char*, unsigned short);
GSStringPtr LC_CopyFileGS(GSStringPtr, GSStringPtr, unsigned short);
GSStringPtr LC_ExpandPathGS(GSStringPtr);

extern unsigned short errnoGS;
char* strerrorGS(unsigned short);
void perrorGS(const char*, ...);
#endif

#endif
