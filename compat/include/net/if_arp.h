/* Address resolution. */
#ifndef GNO_CC_NET_IF_ARP_H
#define GNO_CC_NET_IF_ARP_H

#include_next <net/if_arp.h>

#define REVARP_REQUEST ARPOP_RREQUEST
#define REVARP_REPLY ARPOP_RREPLY
#define ATF_INUSE 1

#endif
