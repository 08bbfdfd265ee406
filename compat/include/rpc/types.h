/* The few types of Sun RPC that GNO has. */
#ifndef GNO_CC_RPC_TYPES_H
#define GNO_CC_RPC_TYPES_H
#define _RPC_TYPES_H

#define bool_t int
#define enum_t int
#define __dontcare__ (-1)
#define mem_alloc(size) malloc(size)
#define mem_free(memory, size) free(memory)
#ifndef TRUE
#define TRUE 1
#define FALSE 0
#endif

#include <netinet/in.h>

#endif
