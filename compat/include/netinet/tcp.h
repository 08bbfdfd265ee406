/* TCP. */
#ifndef GNO_CC_NETINET_TCP_H
#define GNO_CC_NETINET_TCP_H

#include_next <netinet/tcp.h>

#define TH_FLAGS (TH_FIN | TH_SYN | TH_RST | TH_ACK | TH_URG)
#define TCP_MAXHLEN 60
#define TCP_MAXOLEN (TCP_MAXHLEN - sizeof(struct tcphdr))
#define TCP_NOPUSH TCP_CORK

#endif
