/* POSIX's regular expressions, with the additions of Henry Spencer's library. */
#ifndef GNO_CC_REGEX_H
#define GNO_CC_REGEX_H

#include_next <regex.h>

#define REG_BASIC 0
#define REG_NOSPEC 0x100
#define REG_PEND 0x200
/* regcomp reads this before the host overwrites it. */
#ifdef __USE_GNU
#define re_endp fastmap
#else
#define re_endp __fastmap
#endif
GNOCC_CALL(int, regcomp, (regex_t*, const char*, int));

/* With these, regerror turns a code into its name, or the name at re_endp into its code. */
#define REG_ITOA 0x100
#define REG_ATOI 0xff
GNOCC_CALL(size_t, regerror, (int, const regex_t*, char*, size_t));

/* Errors that the host never gives, and requests for debugging output that it has none of */
#define REG_EMPTY 100
#define REG_ASSERT 101
#define REG_INVARG 102
#define REG_DUMP 0
#define REG_TRACE 0
#define REG_LARGE 0
#define REG_BACKR 0

#endif
