/* Internet addresses. GNO's struct in_addr also shows its bytes and halves, as S_un. */
#ifndef GNO_CC_NETINET_IN_H
#define GNO_CC_NETINET_IN_H

/* This turns the host's one member, `in_addr_t s_addr`, into a union of the same layout. */
/* clang-format off */
#define s_addr : 0;                                            \
  union {                                                      \
    in_addr_t s_addr;                                          \
    union {                                                    \
      in_addr_t S_addr;                                        \
      struct { unsigned char s_b1, s_b2, s_b3, s_b4; } S_un_b; \
      struct { unsigned short s_w1, s_w2; } S_un_w;            \
    } S_un;                                                    \
  }
/* clang-format on */
#include_next <netinet/in.h>
#undef s_addr

#define s_net S_un.S_un_b.s_b1
#define s_host S_un.S_un_b.s_b2
#define s_lh S_un.S_un_b.s_b3
#define s_impno S_un.S_un_b.s_b4
#define s_imp S_un.S_un_w.s_w2

#define IPPROTO_GGP 3
#define IPPROTO_EON 80
#define IMPLINK_IP 155
#define IMPLINK_LOWEXPER 156
#define IMPLINK_HIGHEXPER 158
#define IN_CLASSD_NET 0xf0000000
#define IN_CLASSD_NSHIFT 28
#define IN_CLASSD_HOST 0x0fffffff
#define IP_TIMETOLIVE IP_TTL
#define IN_SET_LOOPBACK_ADDR(address)                    \
  {                                                      \
    (address)->sin_addr.s_addr = htonl(INADDR_LOOPBACK); \
    (address)->sin_family = AF_INET;                     \
  }

/* Options that the host lacks. With these numbers it says so. */
#define IP_RECVDSTADDR 0x4000
#define IP_MULTICAST_VIF 0x4001
#define IP_RSVP_ON 0x4002
#define IP_RSVP_OFF 0x4003
#define IP_RSVP_VIF_ON 0x4004
#define IP_RSVP_VIF_OFF 0x4005

/* The host has these in an enumeration, where #ifdef does not see them. */
#define IPPROTO_MAX IPPROTO_MAX
#define IPPORT_RESERVED IPPORT_RESERVED
#define IPPORT_USERRESERVED IPPORT_USERRESERVED
#define IPPORT_ECHO IPPORT_ECHO
#define IPPORT_DISCARD IPPORT_DISCARD
#define IPPORT_SYSTAT IPPORT_SYSTAT
#define IPPORT_DAYTIME IPPORT_DAYTIME
#define IPPORT_NETSTAT IPPORT_NETSTAT
#define IPPORT_FTP IPPORT_FTP
#define IPPORT_TELNET IPPORT_TELNET
#define IPPORT_SMTP IPPORT_SMTP
#define IPPORT_TIMESERVER IPPORT_TIMESERVER
#define IPPORT_NAMESERVER IPPORT_NAMESERVER
#define IPPORT_WHOIS IPPORT_WHOIS
#define IPPORT_MTP IPPORT_MTP
#define IPPORT_TFTP IPPORT_TFTP
#define IPPORT_RJE IPPORT_RJE
#define IPPORT_FINGER IPPORT_FINGER
#define IPPORT_TTYLINK IPPORT_TTYLINK
#define IPPORT_SUPDUP IPPORT_SUPDUP
#define IPPORT_EXECSERVER IPPORT_EXECSERVER
#define IPPORT_LOGINSERVER IPPORT_LOGINSERVER
#define IPPORT_CMDSERVER IPPORT_CMDSERVER
#define IPPORT_EFSSERVER IPPORT_EFSSERVER
#define IPPORT_BIFFUDP IPPORT_BIFFUDP
#define IPPORT_WHOSERVER IPPORT_WHOSERVER
#define IPPORT_ROUTESERVER IPPORT_ROUTESERVER

#endif
