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

#endif
