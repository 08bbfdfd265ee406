/* Network interfaces. */
#ifndef GNO_CC_NET_IF_H
#define GNO_CC_NET_IF_H

#include_next <net/if.h>

#define _IF_
#define IFF_POINTTOPOINT IFF_POINTOPOINT
#define IFF_CANTCHANGE (IFF_BROADCAST | IFF_POINTOPOINT | IFF_RUNNING)

#endif
