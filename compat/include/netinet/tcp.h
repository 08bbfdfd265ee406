/* TCP. */
#ifndef GNO_CC_NETINET_TCP_H
#define GNO_CC_NETINET_TCP_H

#include_next <netinet/tcp.h>

#define TH_FLAGS (TH_FIN | TH_SYN | TH_RST | TH_ACK | TH_URG)
#define TCP_MAXHLEN 60
#define TCP_MAXOLEN (TCP_MAXHLEN - sizeof(struct tcphdr))
#define TCP_NOPUSH TCP_CORK

/* The host lacks this option, and says so. */
#define TCP_NOOPT 0x4000

/* The connection counts of RFC 1644 */
typedef uint32_t tcp_cc;
#define TCPOPT_CC 11
#define TCPOPT_CCNEW 12
#define TCPOPT_CCECHO 13
#define TCPOLEN_CC 6
#define TCPOLEN_CC_APPA 8
#define TCPOPT_CC_HDR(kind) (0x01010000 | (kind) << 8 | TCPOLEN_CC)
#define TTCP_CLIENT_SND_WND 4096

#endif
