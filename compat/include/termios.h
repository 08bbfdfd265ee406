/* POSIX's terminal interface, with BSD's names. */
#ifndef GNO_CC_TERMIOS_H
#define GNO_CC_TERMIOS_H

#include_next <termios.h>

#define OXTABS XTABS
#define TCSASOFT 0

#endif
