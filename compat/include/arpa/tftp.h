/* TFTP's packets. The host's have the same bytes under other names. */
#ifndef GNO_CC_ARPA_TFTP_H
#define GNO_CC_ARPA_TFTP_H

#define tftphdr gnocc_host_tftphdr
#include_next <arpa/tftp.h>
#undef tftphdr
#undef th_block
#undef th_code
#undef th_stuff
#undef th_data
#undef th_msg

struct tftphdr {
  short th_opcode;
  union {
    short tu_block, tu_code;
    char tu_stuff[1];
  } th_u;
  char th_data[1];
};

#define th_block th_u.tu_block
#define th_code th_u.tu_code
#define th_stuff th_u.tu_stuff
#define th_msg th_data

#endif
