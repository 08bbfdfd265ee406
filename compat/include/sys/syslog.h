/* The system log. The host's calls serve for GNO's thread-safe ones. */
#ifndef GNO_CC_SYS_SYSLOG_H
#define GNO_CC_SYS_SYSLOG_H

#include_next <sys/syslog.h>

#define syslogmt syslog
#define vsyslogmt vsyslog

#endif
