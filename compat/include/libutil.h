/* Terminals and login records. login_tty is in <gno-cc/calls.h>. */
#ifndef GNO_CC_LIBUTIL_H
#define GNO_CC_LIBUTIL_H

#include <utmp.h>

int openpty(int*, int*, char*, const void*, const void*);

#endif
