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

#endif
