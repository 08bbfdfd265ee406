/* ORCA/C's further classes of character. */
#ifndef GNO_CC_CTYPE_H
#define GNO_CC_CTYPE_H

#include_next <ctype.h>

GNOCC_CALL(int, iscsym, (int));
GNOCC_CALL(int, iscsymf, (int));
GNOCC_CALL(int, isodigit, (int));
GNOCC_CALL(int, toint, (int));

#define _isalnum(c) isalnum(c)
#define _isalpha(c) isalpha(c)
#define _isascii(c) isascii(c)
#define _isblank(c) isblank(c)
#define _iscntrl(c) iscntrl(c)
#define _iscsym(c) iscsym(c)
#define _iscsymf(c) iscsymf(c)
#define _isdigit(c) isdigit(c)
#define _isgraph(c) isgraph(c)
#define _islower(c) islower(c)
#define _isodigit(c) isodigit(c)
#define _isprint(c) isprint(c)
#define _ispunct(c) ispunct(c)
#define _isspace(c) isspace(c)
#define _isupper(c) isupper(c)
#define _isxdigit(c) isxdigit(c)
#define _toascii(c) toascii(c)

#endif
