/* The types of GNO's <sys/types.h> and <machine/*.h>, and the macros that go with them. */
#ifndef GNO_CC_BASIC_TYPES_H
#define GNO_CC_BASIC_TYPES_H

/* ORCA/C's numeric types. As typedefs they give way to a program's own names. */
typedef long double extended;
typedef long long comp;

/* These have GNO's widths, while int and long have the host's. */
typedef unsigned char uchar_t, unchar;
typedef unsigned short u_int, uint_t, ushort_t;
typedef unsigned int u_long, ulong_t, fixpt_t;
typedef int daddr_t, segsz_t, swblk_t;
typedef struct u_quad_t {
  u_long hi, lo;
} u_quad_t;
typedef struct quad_t {
  int hi, lo;
} quad_t, *qaddr_t;

typedef int rune_t;
typedef unsigned long vm_offset_t, vm_size_t;
typedef int label_t[13];
typedef struct _physadr {
  int r[1];
} * physadr;
typedef __builtin_va_list __va_list;

#define _BSD_CLOCK_T_ clock_t
#define _BSD_OFF_T_ off_t
#define _BSD_PID_T_ pid_t
#define _BSD_PTRDIFF_T_ long
#define _BSD_RUNE_T_ int
#define _BSD_VA_LIST_ __builtin_va_list

/* GCC's <stddef.h> leaves this out once _BSD_PTRDIFF_T_ is defined. */
typedef _BSD_PTRDIFF_T_ ptrdiff_t;

#define NBBY 8
#define howmany(x, y) (((x) + ((y)-1)) / (y))
#define major(device) ((int)((device) >> 8 & 0xfff))
#define minor(device) ((int)(((device)&0xff) | ((device) >> 12 & 0xfff00)))

#ifndef __USE_XOPEN
#define fds_bits __fds_bits
#endif
#define FD_COPY(from, to) ((void)(*(to) = *(from)))

unsigned ntohl(unsigned), htonl(unsigned);
unsigned short ntohs(unsigned short), htons(unsigned short);
#define NTOHL(x) ntohl(x)
#define NTOHS(x) ntohs(x)
#define HTONL(x) htonl(x)
#define HTONS(x) htons(x)
#define _QUAD_HIGHWORD 1
#define _QUAD_LOWWORD 0

#endif
