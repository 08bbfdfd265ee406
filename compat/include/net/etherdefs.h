/* Ethernet. */
#ifndef GNO_CC_NET_ETHERDEFS_H
#define GNO_CC_NET_ETHERDEFS_H

#include <net/ethernet.h>

#define _ETHERDEFS_
#define IFTYPE_ETHERNET "10MB Ethernet"
#define ETHERHDRSIZE ETHER_HDR_LEN

#endif
