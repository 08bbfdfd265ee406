/* The parts of a request's number, as the host lays them out. */
#ifndef GNO_CC_SYS_IOCCOM_H
#define GNO_CC_SYS_IOCCOM_H

#include <sys/ioctl.h>

#define IOCPARM_MASK _IOC_SIZEMASK
#define IOCPARM_MAX _IOC_SIZEMASK
#define IOCPARM_LEN(request) _IOC_SIZE(request)
#define IOCGROUP(request) _IOC_TYPE(request)
#define IOCBASECMD(request) ((request) & ~IOCSIZE_MASK)
#define IOC_VOID _IOC_NONE
#define IOC_DIRMASK IOC_INOUT

#endif
