/* The host's well-known paths, and those that only GNO names. */
#ifndef GNO_CC_PATHS_H
#define GNO_CC_PATHS_H

#include_next <paths.h>

#define _PATH_GSHELL "/bin/gsh"
#define _PATH_FTPUSERS "/etc/ftpusers"
#define _PATH_UUCPLOCK "/var/lock/"
#define _PATH_YP "/var/yp/"

#endif
