/* What GNO, as a 4.4BSD of sorts, adds to the host's parameters. */
#ifndef GNO_CC_SYS_PARAM_H
#define GNO_CC_SYS_PARAM_H

#include_next <sys/param.h>

#define BSD 199306
#define BSD4_3 1
#define BSD4_4 1
#define MACHINE "APPLEIIGS"
#define MAXBSIZE 4096
#define MAXCOMLEN 16
#define MAXDOMNAMELEN 256
#define MAXLOGNAME 33
#define rounddown(x, y) (((x) / (y)) * (y))
#define MAXINTERP 32
#define MAXUPRC CHILD_MAX
#define ALIGNBYTES (sizeof(long) - 1)
#define ALIGN(address) (((unsigned long)(address) + ALIGNBYTES) & ~ALIGNBYTES)

#endif
