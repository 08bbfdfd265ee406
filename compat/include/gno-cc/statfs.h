/* A file system, as GNO's statfs describes it. */
#ifndef GNO_CC_STATFS_H
#define GNO_CC_STATFS_H

#define GNOCC_STATFS_MEMBERS(id_type)                                  \
  long f_type, f_bsize, f_blocks, f_bfree, f_bavail, f_files, f_ffree; \
  id_type f_fsid;                                                      \
  long f_spare[7]

/* f_type. A file system of the host's own is taken for HFS. */
#define MOUNT_PRODOS 1
#define MOUNT_DOS_33 2
#define MOUNT_DOS_32 3
#define MOUNT_PASCAL 4
#define MOUNT_MFS 5
#define MOUNT_HFS 6
#define MOUNT_LISA 7
#define MOUNT_CPM 8
#define MOUNT_MSDOS 10
#define MOUNT_HISHS 11
#define MOUNT_CD9660 12
#define MOUNT_APLSHAR 13

#endif
