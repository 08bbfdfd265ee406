/* IP's packets. GNO's timestamp option names its entries. */
#ifndef GNO_CC_NETINET_IP_H
#define GNO_CC_NETINET_IP_H

#define ip_timestamp gnocc_host_ip_timestamp
#include_next <netinet/ip.h>
#undef ip_timestamp

struct ip_timestamp {
  uint8_t ipt_code, ipt_len, ipt_ptr;
#if __BYTE_ORDER == __LITTLE_ENDIAN
  uint8_t ipt_flg : 4, ipt_oflw : 4;
#else
  uint8_t ipt_oflw : 4, ipt_flg : 4;
#endif
  union ipt_timestamp {
    uint32_t ipt_time[1];
    struct ipt_ta {
      struct in_addr ipt_addr;
      uint32_t ipt_time;
    } ipt_ta[1];
  } ipt_timestamp;
};

#endif
