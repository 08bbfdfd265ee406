/* The old terminal interface, which <sys/ioctl.h> always has here. */
#ifndef GNO_CC_OLD_TTY_H
#define GNO_CC_OLD_TTY_H

#ifndef USE_OLD_TTY
#define USE_OLD_TTY
#endif

#include <sys/ioctl.h>

#endif
