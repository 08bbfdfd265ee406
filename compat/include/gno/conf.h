/* How GNO's kernel was configured. The host's limits are higher. */
#ifndef GNO_CC_GNO_CONF_H
#define GNO_CC_GNO_CONF_H

#define GNOVERSION "for GS/OS 3.0 on Apple IIgs (65816)"
#define NPROC 32
#define NSEM 50
#define QUANTUM 100
#define MESSAGE
#define RTCLOCK
#define DEBUG_RESCHED

#endif
