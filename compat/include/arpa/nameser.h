/* The packets of the Domain Name System, as BIND 4 had them. */
#ifndef GNO_CC_ARPA_NAMESER_H
#define GNO_CC_ARPA_NAMESER_H

#define HEADER gnocc_host_header
#include_next <arpa/nameser.h>
#undef HEADER

#define __BIND 19950621

typedef struct {
  unsigned id : 16;
#if __BYTE_ORDER == __LITTLE_ENDIAN
  unsigned rd : 1, tc : 1, aa : 1, opcode : 4, qr : 1, rcode : 4, unused : 2, pr : 1, ra : 1;
#else
  unsigned qr : 1, opcode : 4, aa : 1, tc : 1, rd : 1, ra : 1, pr : 1, unused : 2, rcode : 4;
#endif
  unsigned qdcount : 16, ancount : 16, nscount : 16, arcount : 16;
} HEADER;

struct rrec {
  int16_t r_zone, r_class, r_type;
  uint32_t r_ttl;
  int r_size;
  char* r_data;
};

#define CONV_SUCCESS 0
#define CONV_OVERFLOW (-1)
#define CONV_BADFMT (-2)
#define CONV_BADCKSUM (-3)
#define CONV_BADBUFLEN (-4)

GNOCC_CALL(uint16_t, _getshort, (const unsigned char*));
GNOCC_CALL(uint32_t, _getlong, (const unsigned char*));

#endif
