/* Sockets. */
#ifndef GNO_CC_SYS_SOCKET_H
#define GNO_CC_SYS_SOCKET_H

#include_next <sys/socket.h>

/* The host's addresses have no length. This is a byte that an Internet address does not use. */
#define sa_len sa_data[13]
#define MSG_MAXIOVLEN 16
#define __SOCKADDR sockaddr
#define __MSGHDR msghdr

struct sockproto {
  u_short sp_family, sp_protocol;
};

struct omsghdr {
  caddr_t msg_name;
  int msg_namelen;
  struct iovec* msg_iov;
  int msg_iovlen;
  caddr_t msg_accrights;
  int msg_accrightslen;
};

/* Options and families that the host lacks. With these numbers it says so. */
#define SO_USELOOPBACK 0x4040
#define SO_USEPRIV 0x4000
#define SO_CANTSIG 0x8000
#define AF_IMPLINK 200
#define AF_PUP 201
#define AF_CHAOS 202
#define AF_NS 203
#define AF_ISO 204
#define AF_ECMA 205
#define AF_DATAKIT 206
#define AF_CCITT 207
#define AF_DLI 208
#define AF_LAT 209
#define AF_HYLINK 210
#define AF_OSI AF_ISO
#define AF_NBS AF_ISO
#define PF_IMPLINK AF_IMPLINK
#define PF_PUP AF_PUP
#define PF_CHAOS AF_CHAOS
#define PF_NS AF_NS
#define PF_ISO AF_ISO
#define PF_ECMA AF_ECMA
#define PF_DATAKIT AF_DATAKIT
#define PF_CCITT AF_CCITT
#define PF_DLI AF_DLI
#define PF_LAT AF_LAT
#define PF_HYLINK AF_HYLINK
#define PF_OSI AF_OSI
#define PF_NBS AF_NBS

#endif
