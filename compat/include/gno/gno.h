/* GNO's own calls are declared for every file, in <gno-cc/calls.h>. */
#ifndef GNO_CC_GNO_GNO_H
#define GNO_CC_GNO_GNO_H

#include <gno-cc/gs_strings.h>
#include <types.h>

/* Programs test for the guard of GNO's header before they include it. */
#define _GNO_GNO_H_

#ifdef __STACK_CHECK__
#define __REPORT_STACK() _reportStack()
#else
#define __REPORT_STACK()
#endif

#endif
