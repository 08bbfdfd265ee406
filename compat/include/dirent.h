/* Directories. The runtime stores each name's length where the host has an offset. */
#ifndef GNO_CC_DIRENT_H
#define GNO_CC_DIRENT_H

#include_next <dirent.h>

/* All that a program may see of a DIR. glibc's begins the same way. */
struct __dirstream {
  int dd_fd;
};

#define d_namlen d_off
#define _dirdesc __dirstream
#define DIRBLKSIZ 1024
GNOCC_CALL(DIR*, opendir, (const char*));
GNOCC_CALL(struct dirent*, readdir, (DIR*));
GNOCC_CALL(int, scandir, (const char*, struct dirent***, int (*)(), int (*)()));
GNOCC_CALL(int, alphacasesort, (const void*, const void*));

#endif
