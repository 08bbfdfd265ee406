/* ORCA/C's and GNO's other names for the host's functions. */
#ifndef GNO_CC_MATH_H
#define GNO_CC_MATH_H

#include_next <math.h>

#define arctan(x) atan(x)
#define _isnan(x) isnan(x)
#define _isinf(x) isinf(x)

#endif
