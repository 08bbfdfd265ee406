/* File systems. */
#ifndef GNO_CC_SYS_MOUNT_H
#define GNO_CC_SYS_MOUNT_H

#include <gno-cc/statfs.h>

typedef quad_t fsid_t;
struct statfs {
  GNOCC_STATFS_MEMBERS(fsid_t);
};

GNOCC_CALL(int, statfs, (const char*, struct statfs*));
GNOCC_CALL(int, fstatfs, (int, struct statfs*));

#endif
