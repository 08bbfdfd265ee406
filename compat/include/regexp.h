/* The regular expressions of Eighth Edition Unix. <regex.h> uses the same names for POSIX's. */
#ifndef GNO_CC_REGEXP_H
#define GNO_CC_REGEXP_H

#include <gno-cc/regexp_record.h>

#define regcomp gnocc_v8_regcomp
#define regexec gnocc_v8_regexec
#define regsub gnocc_v8_regsub
#define regerror gnocc_v8_regerror

regexp* regcomp(const char*);
int regexec(const regexp*, const char*);
void regsub(const regexp*, const char*, char*);
/* Prints the message. A program may define its own. */
void regerror(const char*);

#endif
