// statfs, with GNO's record.
#include <linux/magic.h>
#include <sys/statfs.h>

#include "compat/include/gno-cc/statfs.h"
#include "compat/runtime/entry.h"
#include "compat/runtime/files/paths.h"

namespace gno::compat {
namespace {

struct Quad {
  int hi, lo;
};

struct FileSystem {
  GNOCC_STATFS_MEMBERS(Quad);
};

long KindOf(const struct statfs& host) {
  if (host.f_type == MSDOS_SUPER_MAGIC) return MOUNT_MSDOS;
  return host.f_type == ISOFS_SUPER_MAGIC ? MOUNT_CD9660 : MOUNT_HFS;
}

int Describe(const struct statfs& host, void* result) {
  const auto count = [](auto value) { return static_cast<long>(value); };
  // GNO's id is the number of the device, as in .d1.
  *static_cast<FileSystem*>(result) = {KindOf(host),
                                       host.f_bsize,
                                       count(host.f_blocks),
                                       count(host.f_bfree),
                                       count(host.f_bavail),
                                       count(host.f_files),
                                       count(host.f_ffree),
                                       {0, 1},
                                       {}};
  return 0;
}

}  // namespace

GNOCC_ENTRY int gnocc_statfs(const char* path, void* result) {
  struct statfs host {};
  return statfs(HostPath(path).c_str(), &host) == 0 ? Describe(host, result) : -1;
}

GNOCC_ENTRY int gnocc_fstatfs(int fd, void* result) {
  struct statfs host {};
  return fstatfs(fd, &host) == 0 ? Describe(host, result) : -1;
}

}  // namespace gno::compat
