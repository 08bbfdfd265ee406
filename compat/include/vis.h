/* Making text printable. libbsd warns unless it is told which strnvis is meant; GNO has none. */
#ifndef GNO_CC_VIS_H
#define GNO_CC_VIS_H

#define LIBBSD_OPENBSD_VIS
#include <bsd/vis.h>

#endif
