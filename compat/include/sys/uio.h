/* Scattered reads and writes. */
#ifndef GNO_CC_SYS_UIO_H
#define GNO_CC_SYS_UIO_H

#include_next <sys/uio.h>

enum uio_rw { UIO_READ, UIO_WRITE };
enum uio_seg { UIO_USERSPACE, UIO_SYSSPACE, UIO_USERISPACE, UIO_NOCOPY };

#endif
