/* As in BSD, a jump out of a handler unblocks its signal. */
#ifndef GNO_CC_SETJMP_H
#define GNO_CC_SETJMP_H

#include_next <setjmp.h>

#undef setjmp
#define setjmp(buffer) sigsetjmp(buffer, 1)

#endif
